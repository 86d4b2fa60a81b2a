// Draws values that meet a condition. A small one is made afresh. A large one would take milliseconds that way, so it
// is edited from one that a search with a fixed seed found. Either depends on the random source alone.
import type { Value } from "@pun-lang/interpreter";
import { printType } from "@pun-lang/types";
import { Drawer } from "../draw/drawer.js";
import { type Edit, Editor } from "../edit/editor.js";
import { editsOf } from "../edit/edits.js";
import { holdsCourse, type Move, movesOf, step } from "../edit/step.js";
import { Search } from "../goal/drivers.js";
import type { Subject } from "../goal/subject.js";
import type { Anatomy } from "../input/anatomy.js";
import type { Input, Measure } from "../input/measure.js";
import type { Random } from "../input/random.js";
import { atRandom } from "../narrow/choose.js";
import { Narrowing } from "../narrow/narrow.js";
import type { Condition } from "./condition.js";

/** A value with a budget of up to this many constructors is made afresh. */
const SMALL = 6;

/** No budget is larger than this. A binary tree takes about two constructors for each node. */
const LARGEST = 60;

/** A draw tries this many times to make a value afresh before it turns to the search. */
const FRESH_TRIES = 6;

/** The search ends once it has found this many values. */
const MOST_FINDS = 500;

/** The search also ends after this much work, if it has found any value. */
const SEARCH_WORK = 6_000_000;

/** A search that has found nothing gives up after this much work. */
const MOST_WORK = 80_000_000;

/** A draw makes this many edits to a find. With more, draws would be less alike, and slower. */
const CHANGES = 4;

/** A draw tries at most this many edits, since the condition rejects some. */
const TRIES = 24;

/** This many of the first tries use the cheap edit, where the program has a function for it. */
const CHEAP_TRIES = 12;

/** These cost too much for a draw, or would make its value less varied. */
const UNUSED_EDITS: readonly Edit["name"][] = [
  "repeat",
  "graft",
  "pattern",
  "operand",
  "numeral",
  "fraction",
  "rivals",
  "shake",
];

/** Tells how far a value is from being about as large as wanted. */
const miss = (size: number, wanted: number): number => Math.max(0, Math.abs(size - wanted) - wanted / 5 - 2);

export class Sampler {
  private readonly subject: Subject;
  private readonly edits: readonly Edit[];
  private readonly moves: readonly Move[];
  private finds: readonly Anatomy[] | undefined;
  /** For each size, this holds the finds that come nearest. */
  private readonly nearest: (readonly Anatomy[])[] = [];

  constructor(private readonly condition: Condition) {
    this.subject = condition.subject();
    this.edits = editsOf(this.subject).filter(({ name }) => !UNUSED_EDITS.includes(name));
    // To add a constructor blindly would favour those that have no guard.
    this.moves = movesOf(this.subject.shapes, this.edits).filter(({ builder }) => builder);
  }

  draw(random: Random, small: boolean): Value {
    const { subject, condition } = this;
    const [{ grows, minSize, holdsFunction }] = subject.shapes;
    const budget = small ? random.scaled(SMALL) : random.below(LARGEST + 1);
    const drawer = new Drawer(subject, random);
    // A table draws its results as it is called, so one that was kept would remember earlier draws.
    const afresh = !subject.guarded || !grows || budget <= SMALL || holdsFunction;
    const fresh = afresh ? this.fresh(drawer, budget) : undefined;
    if (fresh) return fresh[0];
    if (holdsFunction) return this.search(`${random.word()}`, 1)[0][0];
    this.finds ??= this.search("", MOST_FINDS).map((input) => subject.anatomy(input));
    const finds = this.finds;
    const size = minSize + budget;
    if (!this.nearest[size]) {
      const least = Math.min(...finds.map((one) => miss(one.size, size)));
      this.nearest[size] = finds.filter((one) => miss(one.size, size) === least);
    }
    const from = random.pick(this.nearest[size]);
    const editor = new Editor(subject, drawer, { donor: () => random.pick(finds) });
    const isKept = (last: Measure, next: Measure): boolean =>
      next.hash !== last.hash &&
      next.whole &&
      next.ordinary &&
      holdsCourse(last, next, size) &&
      condition.holds(next.input);
    let at: Measure = from;
    // Only the costly edits need the value taken apart.
    let parts: Anatomy | undefined = from;
    for (let tries = 0, made = 0; tries < TRIES && made < CHANGES; tries++) {
      let input: Input | undefined;
      if (tries < CHEAP_TRIES && this.moves.length > 0)
        input = step(editor, at, size, random.pick(this.moves));
      else {
        parts ??= subject.anatomy(at.input);
        input = random.pick(this.edits)?.make(editor, parts);
      }
      const next = input && subject.measure(input);
      if (next && isKept(at, next)) {
        at = next;
        parts = undefined;
        made++;
      }
    }
    return at.input[0];
  }

  private fresh(drawer: Drawer, budget: number): Input | undefined {
    const { subject } = this;
    for (let tries = 0; tries < FRESH_TRIES; tries++) {
      drawer.begin(budget);
      // Narrowing picks a constructor and then meets its guard. Rejection would favour those that have none.
      const task = { start: [budget], room: 4 * budget + 8, maxSteps: 4000, policy: atRandom(drawer) };
      const input =
        subject.guarded && drawer.random.chance(0.9)
          ? new Narrowing(subject, drawer, { aim: "precondition", ...task }).next()
          : [drawer.value(subject.shapes[0], budget)];
      if (input && this.condition.holds(input)) return input;
    }
    return undefined;
  }

  private search(seed: string, wanted: number): Input[] {
    const { condition } = this;
    const subject = condition.subject();
    const search = new Search(subject, (input) => (condition.holds(input) ? "accepted" : "rejected"), {
      seed,
      methods: ["random", "narrow", "walk"],
      // Growing, extending and roaming keep whatever is accepted, which favours the constructors that have no guard.
      without: [...UNUSED_EDITS, "grow", "extend", "resume", "roam", "survey", "mend"],
      after: MOST_FINDS,
      largest: LARGEST,
      thorough: true,
    });
    const found: Input[] = [];
    while (found.length < wanted && subject.work < (found.length > 0 ? SEARCH_WORK : MOST_WORK)) {
      const find = search.attempt();
      if (find) found.push(find.input);
    }
    if (found.length > 0) return found;
    throw condition.error(
      `Found no value of \`${printType(subject.shapes[0].type)}\` that meets this predicate`,
      "It may be impossible. If it is not, a function in the program that builds such values helps the search.",
    );
  }
}
