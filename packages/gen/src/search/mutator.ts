// These arms start from an input of the corpus, and edit it.
import type { Drawer } from "../draw/drawer.js";
import { type Edit, Editor } from "../edit/editor.js";
import { diverged, editsOf, repeatedly, varied } from "../edit/edits.js";
import { observing } from "../edit/operands.js";
import type { Anatomy } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import type { Shape } from "../input/shape.js";
import { drive, type Steps } from "../input/steps.js";
import type { Problem } from "../problem.js";
import type { Corpus, Entry, Feature } from "./corpus.js";
import { courseOf, type Extension, extending } from "./extend.js";
import type { Formats } from "./formats.js";
import { mending } from "./mend.js";
import { Ranges } from "./ranges.js";
import type { Arm } from "./scheduler.js";
import { secant } from "./secant.js";

/**
 * The `grow` arm makes these edits many times over, with up to about `MOST_GROWTH` tries, so that a sequence grows
 * while it stays valid.
 */
const GROWING: readonly Edit["name"][] = ["insert", "call"];
const MOST_GROWTH = 40;

/** The arms that extend have this share together, while the search has stalled in code with more to show. */
const EXTENDING_SHARE = 80;

/** Taking an input apart costs as much as several edits, so each input that is picked gets this many. */
const EDITS_PER_PICK = 4;

/** The edits that keep a syntax have this much of their share while the code seems to read none. */
const UNREAD_SHARE = 0.05;

/** An arm that has done its main work keeps this share, since later inputs may give it more to do. */
const LEAST_SHARE = 0.3;

/** Mending starts with this share, and keeps so much of it each time that it fails. */
const MENDING_SHARE = 60;
const FADING = { failed: 0.93, refused: 0.99, blind: 0.7 };

export class Mutator {
  readonly editor: Editor;
  readonly edits: readonly Edit[];
  /** This entry is being edited, and it was picked for the feature below. */
  private entry: Entry | undefined;
  private feature: Feature | undefined;
  private editsLeft = 0;
  /** No operands have called for these edits yet, so they sleep. */
  private readonly uncalled: Set<Edit>;
  private mendingShare = MENDING_SHARE;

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
      ...this.extendingArms(),
      { name: "vary", method: "walk", share: () => 4, propose: () => this.withOtherKey() },
      {
        name: "secant",
        method: "walk",
        share: () => (this.hasNumerals ? 4 : 1),
        propose: () => this.solved(),
      },
      ...this.rangeArms(),
      this.mendingArm(),
    ];
  }

  /** This is true if the code has compared a number that is written in a text. The edits of text seldom suit that. */
  private get hasNumerals(): boolean {
    return this.edits.some((edit) => edit.name === "numeral" && !this.uncalled.has(edit));
  }

  private armOf(edit: Edit): Arm {
    const propose = (): ReturnType<Arm["propose"]> => {
      // Operands lead past a particular branch, so they are for the inputs that the features keep.
      const from = edit.readsOperands ? this.take(this.corpus.pick()) : this.pick();
      if (from && edit.readsOperands && !this.entry?.operands) return this.withOperands(edit, from);
      return from && this.finished(from, edit.make(this.editor, from));
    };
    const share = (): number => (this.uncalled.has(edit) ? 0 : edit.share);
    const syntaxShare = (): number => edit.share * Math.max(UNREAD_SHARE, this.formats.interest);
    return { name: edit.name, method: "walk", share: edit.isForSyntax ? syntaxShare : share, propose };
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

  private pick(): Anatomy | undefined {
    if (this.entry && this.editsLeft-- > 0) return this.anatomyOf(this.entry);
    return this.take(this.corpus.pick());
  }

  private take(feature: Feature | undefined): Anatomy | undefined {
    const entry = feature && this.corpus.entryOf(feature);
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
  private finished(from: Anatomy, edited: Input | undefined): Input | undefined {
    const { editor, without } = this;
    const input = edited && this.apart(edited);
    return input && !without.includes("vary") ? varied(editor, from, input) : input;
  }

  private apart(input: Input): Input {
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

  private extendingArms(): Arm[] {
    const shapes = this.edits.flatMap(({ wraps }) => (wraps && !wraps.isString ? [wraps] : []));
    return shapes.map((shape) => ({
      name: "extend",
      method: "walk",
      share: ({ explored, stalled }) => (stalled && !explored ? EXTENDING_SHARE / shapes.length : 0),
      propose: () => this.extended(shape),
    }));
  }

  private extended(shape: Shape): ReturnType<Arm["propose"]> {
    const { trace, extras } = this.problem;
    const from = this.pick();
    if (from === undefined) return undefined;
    const steps = extending(this.editor, from, shape);
    // Where the precondition alone tells which inputs are valid, only the whole run takes a test.
    if (!extras.free || this.corpus.hasVacuous) return this.testingEach(steps);
    const input = drive(steps, (next) => {
      trace.clear();
      return extras.accepts?.(next) ? courseOf(trace) : undefined;
    });
    return this.finished(from, input);
  }

  /** Twin parameters are extended alike, so each input that is accepted is also tested with their numbers apart. */
  private *testingEach(steps: Extension): Steps<boolean> {
    for (let step = steps.next(); !step.done; ) {
      const course = (yield step.value) ? courseOf(this.problem.trace) : undefined;
      const apart = course === undefined ? step.value : this.apart(step.value);
      if (apart !== step.value) yield apart;
      step = steps.next(course);
    }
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

  private solved(): Steps<boolean> | undefined {
    const feature = this.corpus.pick(["distance"]);
    const from = this.take(feature);
    return feature && from && secant(this.editor, from, feature);
  }

  /** The ranges that a precondition accepts are surveyed only once it has rejected something. */
  private rangeArms(): Arm[] {
    const { corpus, problem, editor } = this;
    const all = problem.shapes.flatMap((shape) => [shape, ...shape.inside]);
    if (!all.some(({ kind }) => kind === "integer" || kind === "float")) return [];
    const ranges = new Ranges(editor);
    const accepted = (): Anatomy | undefined => this.take(corpus.pick(["branch", "detail", "bulk"]));
    // Where an input can grow, its numbers are only a small part of what there is to try.
    const weight = problem.shapes.some(({ grows }) => grows) ? 1 : 5;
    const survey = (): Steps<boolean> | undefined => {
      const from = accepted();
      return from && ranges.survey(from);
    };
    const spread = (): Input | undefined => {
      const from = ranges.hasBounds ? accepted() : undefined;
      return from && ranges.spread(from);
    };
    const surveying = (): number => {
      if (corpus.rejected === 0 || corpus.accepted === 0) return 0;
      return ranges.isLearning ? 2 * weight : LEAST_SHARE;
    };
    const spreading = (): number => (ranges.hasBounds ? 4 * weight : 0);
    const plainShare = (): number => (ranges.hasBounds ? 6 * weight : LEAST_SHARE);
    return [
      { name: "survey", method: "walk", share: surveying, propose: survey },
      // With `accepted`, an arm counts as a cheap one, whose comparisons are seldom traced.
      { name: "spread", method: "walk", share: spreading, plainShare, propose: spread, accepted() {} },
    ];
  }

  /** Mending is for a precondition that rejects nearly everything. Its share falls for as long as it fails. */
  private mendingArm(): Arm {
    const { corpus } = this;
    const share = (): number => (corpus.rejected > 10 * corpus.accepted + 20 ? this.mendingShare : 0);
    const propose = (): Steps<boolean> | undefined => {
      this.feature = corpus.pick(["rejected"]);
      return this.feature && this.mended(this.anatomyOf(this.feature.smallest));
    };
    return { name: "mend", method: "walk", share, propose };
  }

  private *mended(start: Anatomy): Steps<boolean> {
    const outcome = yield* mending(this.editor, start);
    this.mendingShare =
      outcome === "mended" ? MENDING_SHARE : Math.max(LEAST_SHARE, this.mendingShare * FADING[outcome]);
  }

  private *withOperands(edit: Edit, from: Anatomy): Steps<boolean> {
    const { operands } = yield* observing(this.problem.trace, from.input);
    for (const one of this.uncalled) if (one.isCalledFor?.(operands, from)) this.uncalled.delete(one);
    if (this.entry) this.entry.operands = operands;
    const input = this.finished(from, edit.make(this.editor, from));
    if (input) yield input;
  }
}
