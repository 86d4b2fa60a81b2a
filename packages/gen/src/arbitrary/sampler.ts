// Draws values that meet a condition. A small one is made afresh. A large one would take milliseconds that way, so it
// is edited from one of a pool, which a search with a fixed seed fills once. Either depends on the random source alone.
import type { Value } from "@pun-lang/interpreter";
import { printType } from "@pun-lang/types";
import { Drawer } from "../draw/drawer.js";
import { type Edit, Editor } from "../edit/editor.js";
import { editsOf } from "../edit/edits.js";
import type { Anatomy } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import { Random } from "../input/random.js";
import { atRandom } from "../narrow/choose.js";
import { Narrowing } from "../narrow/narrow.js";
import type { MethodName } from "../search/scheduler.js";
import { Search } from "../search/search.js";
import type { Subject } from "../subject/subject.js";
import { DRAWS } from "../tuning.js";
import type { Condition } from "./condition.js";

/** These cost too much for a draw, or would make its value less varied. */
const UNUSED_EDITS: readonly Edit["name"][] = ["repeat", "operand", "graft"];

const ALL: readonly MethodName[] = ["small", "random", "narrow", "walk"];

/** The pool keeps sizes apart in steps of this many constructors. */
const SIZE_STEP = 4;

export class Sampler {
  private readonly subject: Subject;
  private readonly edits: readonly Edit[];
  private pool: readonly Anatomy[] | undefined;
  /** For each size, the values of the pool that come nearest. */
  private readonly nearest: (readonly Anatomy[])[] = [];

  constructor(private readonly condition: Condition) {
    this.subject = condition.subject();
    const all = editsOf(this.subject).filter(({ name }) => !UNUSED_EDITS.includes(name));
    // Each kind of edit is as likely as another.
    const likes = ({ name }: Edit): number => all.filter((other) => other.name === name).length;
    this.edits = all.flatMap((edit) => new Array<Edit>(Math.ceil(all.length / likes(edit))).fill(edit));
  }

  draw(random: Random, small: boolean): Value {
    const { subject } = this;
    const [{ grows, minSize, holdsFunction }] = subject.shapes;
    const budget = small ? random.scaled(DRAWS.small) : random.below(DRAWS.largest + 1);
    const drawer = new Drawer(subject, random);
    // A table draws its results as it is called, so one in the pool would remember earlier draws.
    const afresh = !subject.guarded || !grows || budget <= DRAWS.small || holdsFunction;
    const fresh = afresh ? this.fresh(drawer, budget) : undefined;
    if (fresh) return fresh[0];
    if (holdsFunction) return this.atLeastOne(this.finds(`${random.word()}`, ALL, 1))[0].input[0];
    this.pool ??= this.fill();
    subject.trace.comparing = false;
    return this.edited(drawer, this.pool, minSize + budget).input[0];
  }

  private fresh(drawer: Drawer, budget: number): Input | undefined {
    const { subject } = this;
    for (let tries = 0; tries < DRAWS.freshTries; tries++) {
      drawer.begin(budget);
      // Narrowing picks a constructor and then meets its guard. Rejection would favour those that have none.
      const task = {
        aim: "precondition",
        start: [budget],
        room: 4 * budget + 8,
        maxSteps: 4000,
        policy: atRandom(drawer),
      } as const;
      const input =
        subject.guarded && drawer.random.chance(0.9)
          ? new Narrowing(subject, drawer, task).next()
          : [drawer.value(subject.shapes[0], budget)];
      if (input && this.condition.holds(input)) return input;
    }
    return undefined;
  }

  /** Narrowing's values are independent and fair, so the other methods only add the sizes that it is short of. */
  private fill(): Anatomy[] {
    const pool = this.finds("", ["narrow"], DRAWS.poolFinds);
    const counts: number[] = [];
    const count = ({ size }: Anatomy): number => {
      const step = Math.floor(size / SIZE_STEP);
      counts[step] = (counts[step] ?? 0) + 1;
      return counts[step];
    };
    pool.forEach(count);
    const others = new Random("").shuffled(this.finds("", ALL, DRAWS.poolFinds));
    return this.atLeastOne([...pool, ...others.filter((one) => count(one) <= DRAWS.poolPerSize)]);
  }

  private finds(seed: string, methods: readonly MethodName[], wanted: number): Anatomy[] {
    const { condition } = this;
    const subject = condition.subject();
    const search = new Search(subject, (input) => (condition.holds(input) ? "accepted" : "rejected"), {
      seed,
      methods,
      without: ["repeat", "dense"],
      after: methods === ALL ? 0 : DRAWS.poolFinds,
      largest: DRAWS.largest,
    });
    const found: Anatomy[] = [];
    while (
      found.length < wanted &&
      subject.work < (found.length === 0 && methods === ALL ? DRAWS.mostWork : DRAWS.poolWork)
    ) {
      const find = search.attempt();
      if (find) found.push(this.subject.anatomy(find.input));
    }
    return found;
  }

  private atLeastOne(found: Anatomy[]): Anatomy[] {
    const { condition, subject } = this;
    if (found.length > 0) return found;
    throw condition.error(
      `Found no value of \`${printType(subject.shapes[0].type)}\` that meets this predicate`,
      "It may be impossible. If it is not, a function in the program that builds such values helps the search.",
    );
  }

  private edited(drawer: Drawer, pool: readonly Anatomy[], size: number): Anatomy {
    const { subject, condition } = this;
    const { random } = drawer;
    const editor = new Editor(subject, drawer, { donor: () => random.pick(pool) });
    const miss = (one: Anatomy): number => Math.max(0, Math.abs(one.size - size) - size / 5 - 2);
    if (this.nearest[size] === undefined) {
      const least = Math.min(...pool.map(miss));
      this.nearest[size] = pool.filter((one) => miss(one) === least);
    }
    let best = random.pick(this.nearest[size]);
    let changes = 0;
    const attempt = (input: Input | undefined): void => {
      const next = input && condition.holds(input) ? subject.anatomy(input) : undefined;
      if (next?.whole && subject.admits(next) && miss(next) <= miss(best))
        [best, changes] = [next, changes + 1];
    };
    for (let count = 0; count < DRAWS.mostEdits && changes < DRAWS.changes; count++)
      attempt(random.pick(this.edits)?.make(editor, best));
    // What stands beside a tree or a list, such as a key, is drawn again to go with it.
    const [{ shape: root }] = best.parts;
    for (const [slot, shape] of root.recursive || root.usable.length !== 1
      ? []
      : root.usable[0].fields.entries()) {
      const part = best.parts.find((one) => one.parent?.index === 0 && one.slot === slot);
      drawer.begin(best.size, best.integers, best);
      if (part && !shape.grows) attempt(best.with(part, drawer.value(shape, 0)));
    }
    return best;
  }
}
