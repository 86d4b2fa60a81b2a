// The mutator hands out inputs of the corpus, and has an arm for each edit of them.
import type { Drawer } from "../draw/drawer.js";
import { type Edit, Editor } from "../edit/editor.js";
import { editsOf, repeatedly, varied } from "../edit/edits.js";
import { observing } from "../edit/operands.js";
import { diverged } from "../edit/twins.js";
import type { Anatomy } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import type { Shape } from "../input/shape.js";
import { drive, type Steps } from "../input/steps.js";
import type { Problem } from "../problem.js";
import type { Corpus, Entry, Feature } from "./corpus.js";
import type { Formats } from "./formats.js";
import type { Phase } from "./phase.js";
import type { Arm } from "./scheduler.js";

/**
 * The `grow` arm makes these edits many times over, with up to about `MOST_GROWTH` tries, so that a sequence grows
 * while it stays valid.
 */
const GROWING: readonly Edit["name"][] = ["insert", "call"];
const MOST_GROWTH = 40;

/** Taking an input apart costs as much as several edits, so each input that is picked gets this many. */
const EDITS_PER_PICK = 4;

/** The edits that keep a syntax have this much of their share while the code seems to read none. */
const UNREAD_SHARES = { guided: 0.05, plain: 0.002 };

export class Mutator {
  readonly editor: Editor;
  readonly edits: readonly Edit[];
  /** This entry is being edited, and it was picked for the feature below. */
  private entry: Entry | undefined;
  private feature: Feature | undefined;
  private editsLeft = 0;
  /** No operands have called for these edits yet, so they sleep. */
  private readonly uncalled: Set<Edit>;

  constructor(
    private readonly problem: Problem,
    drawer: Drawer,
    private readonly formats: Formats,
    readonly corpus: Corpus,
    private readonly without: readonly string[],
  ) {
    const donor = (): Anatomy | undefined => {
      const feature = corpus.pick(["branch", "detail", "bulk"]);
      return feature && this.anatomyOf(feature.smallest);
    };
    this.editor = new Editor(problem, drawer, {
      donor,
      operands: () => this.entry?.operands,
      format: () => formats.favourite(),
      without,
    });
    this.edits = editsOf(problem).filter(({ name }) => !without.includes(name));
    this.uncalled = new Set(this.edits.filter(({ isCalledFor }) => isCalledFor));
  }

  arms(): Arm[] {
    const growing = this.edits.filter(({ name }) => GROWING.includes(name));
    return [
      ...this.edits.map((edit) => this.armOf(edit)),
      ...growing.map(
        (edit): Arm => ({
          name: "grow",
          method: "walk",
          share: ({ explored, stalled }) => (explored || !stalled ? edit.share / 10 : edit.share),
          propose: () => this.grown(edit),
        }),
      ),
      { name: "vary", method: "walk", share: () => 4, propose: () => this.withOtherKey() },
    ];
  }

  /** This is true if the code has compared a number that is written in a text. The edits of text seldom suit that. */
  get hasNumerals(): boolean {
    return this.edits.some((edit) => edit.name === "numeral" && !this.uncalled.has(edit));
  }

  private armOf(edit: Edit): Arm {
    const propose = (): ReturnType<Arm["propose"]> => {
      // Operands lead past a particular branch, so they are for the inputs that the features keep.
      const from = edit.readsOperands ? this.take(this.corpus.pick()) : this.pick();
      if (from && edit.readsOperands && !this.entry?.operands) return this.withOperands(edit, from);
      return from && this.finished(from, edit.make(this.editor, from));
    };
    const share = ({ explored, stalled }: Phase): number =>
      this.uncalled.has(edit) || (edit.isForStalls && (explored || !stalled)) ? 0 : edit.share;
    if (!edit.isForSyntax) return { name: edit.name, method: "walk", share, propose };
    const shareFrom = (least: number) => (): number => edit.share * Math.max(least, this.formats.interest);
    const [guided, plain] = [UNREAD_SHARES.guided, UNREAD_SHARES.plain].map(shareFrom);
    return { name: edit.name, method: "walk", share: guided, plainShare: plain, propose };
  }

  /** Charges the work of an edit to the feature whose input it edited. */
  charge(work: number): void {
    if (this.feature) this.feature.work += work;
  }

  /** Gives an input of the corpus, for an arm that is no edit. */
  kept(): Anatomy | undefined {
    const feature = this.corpus.pick();
    return feature && this.anatomyOf(this.corpus.entryOf(feature));
  }

  /** Gives the input to edit next. The work that follows is charged to its feature. */
  pick(): Anatomy | undefined {
    if (this.entry && this.editsLeft-- > 0) return this.anatomyOf(this.entry);
    return this.take(this.corpus.pick());
  }

  /** As `pick`, for an arm that chooses the feature, and perhaps its entry. */
  take(feature: Feature | undefined, entry = feature && this.corpus.entryOf(feature)): Anatomy | undefined {
    this.feature = feature;
    this.entry = entry;
    this.editsLeft = EDITS_PER_PICK - 1;
    return entry && this.anatomyOf(entry);
  }

  private anatomyOf(entry: Entry): Anatomy {
    entry.anatomy ??= this.problem.anatomy(entry.measure.input);
    return entry.anatomy;
  }

  /** Completes an edit by letting twin parameters differ, and by drawing the free parameters again. */
  finished(from: Anatomy, edited: Input | undefined): Input | undefined {
    const { editor, without } = this;
    const input = edited && this.apart(edited);
    return input && !without.includes("vary") ? varied(editor, from, input) : input;
  }

  apart(input: Input): Input {
    return this.without.includes("diverge") ? input : diverged(this.editor, input);
  }

  private grown(edit: Edit): ReturnType<Arm["propose"]> {
    const { editor } = this;
    const from = this.pick();
    if (from === undefined) return undefined;
    const steps = repeatedly(editor, from, edit, 4 + editor.random.scaled(MOST_GROWTH));
    // Where only a test can tell whether an input is accepted, each step is one.
    const { accepts } = this.problem.extras;
    const grown = accepts && drive(steps, accepts);
    return grown ? this.finished(from, grown === from ? undefined : grown.input) : steps;
  }

  /** Keeps the large arguments, which were hard to find, and gives a small one a value from inside them. */
  private withOtherKey(): Input | "finished" | undefined {
    const { shapes } = this.problem;
    const isKey = (own: Shape): boolean => !own.grows && shapes.some(({ inside }) => inside.has(own));
    const keys = [...shapes.keys()].filter((at) => isKey(shapes[at]));
    if (keys.length === 0 || this.without.includes("vary")) return "finished";
    const from = this.take(this.corpus.pick(["branch", "detail"]));
    const at = this.editor.random.pick(keys);
    return from?.input.with(at, this.editor.random.pick(from.partsOf(shapes[at])).value);
  }

  private *withOperands(edit: Edit, from: Anatomy): Steps<boolean> {
    const { operands } = yield* observing(this.problem.trace, from.input);
    for (const one of this.uncalled) if (one.isCalledFor?.(operands, from)) this.uncalled.delete(one);
    if (this.entry) this.entry.operands = operands;
    const input = this.finished(from, edit.make(this.editor, from));
    if (input) yield input;
  }
}
