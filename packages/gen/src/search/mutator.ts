// The arms that start from an input of the corpus.
import type { WordsMet } from "@pun-lang/interpreter/internal";
import { EQUAL, OUTCOMES } from "@pun-lang/interpreter/internal";
import type { Drawer } from "../draw/drawer.js";
import { type Edit, Editor, type Operands } from "../edit/editor.js";
import { diverged, editsOf, repeatedly, varied, withRepair } from "../edit/edits.js";
import { refuteNear } from "../edit/holes.js";
import type { Anatomy } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import type { Subject } from "../subject/subject.js";
import { CORPUS, EDITS, SHARES } from "../tuning.js";
import type { Corpus, Entry, Feature } from "./corpus.js";
import type { Arm } from "./scheduler.js";
import { secant } from "./secant.js";

/** After the others, narrowing would only undo the edit, or cost too much. */
const REPAIRED: readonly Edit["name"][] = [
  "redraw",
  "insert",
  "extend",
  "delete",
  "splice",
  "graft",
  "pattern",
];
const GROWING: readonly Edit["name"][] = ["insert", "extend", "graft", "call"];

export class Mutator {
  /** The feature whose input was last edited. */
  feature: Feature | undefined;
  private readonly editor: Editor;
  private readonly edits: readonly Edit[];
  private readonly diverges: boolean;
  private entry: Entry | undefined;
  private editsLeft = 0;

  constructor(
    private readonly subject: Subject,
    drawer: Drawer,
    private readonly corpus: Corpus,
    private readonly without: readonly string[],
    /** Runs an input again, for its trace. */
    private readonly rerun: (input: Input) => void,
  ) {
    const donor = (): Anatomy | undefined => {
      const feature = corpus.pickAccepted();
      return feature && this.anatomyOf(feature.smallest);
    };
    this.editor = new Editor(subject, drawer, { donor, operands: () => this.operands(), without });
    this.diverges =
      !without.includes("diverge") &&
      subject.twins.some((others, at) => others.length > 0 && subject.constrained[at]);
    this.edits = editsOf(subject).filter(({ name }) => !without.includes(name));
  }

  /** `varies` says whether to draw the parameters that the precondition does not mention again. */
  editArms(varies: boolean): Arm[] {
    const { edits } = this;
    const arms = edits.flatMap((edit): Arm[] => {
      const share = SHARES[edit.name] / edits.filter(({ name }) => name === edit.name).length;
      const arm = (name: string, made: Edit, factor: number): Arm => ({
        name,
        method: "walk",
        share: share * factor,
        propose: (effort) => this.edited(made, varies, effort),
      });
      return [
        arm(edit.name, edit, 1),
        ...(this.subject.guarded && REPAIRED.includes(edit.name)
          ? [arm("repair", withRepair(edit), EDITS.repairShare)]
          : []),
        ...(GROWING.includes(edit.name) ? [arm("grow", repeatedly(edit), EDITS.growthShare)] : []),
      ];
    });
    return [...arms, { name: "secant", method: "walk", share: SHARES.secant, propose: () => this.solved() }];
  }

  varied(effort: number): Input | undefined {
    const from = this.roam(effort) ?? this.take(this.corpus.pickAccepted());
    return from && varied(this.editor, from, from.input);
  }

  refuted(): Input | undefined {
    const entry = this.corpus.pick(["branch", "detail"])?.smallest;
    if (entry === undefined) return undefined;
    const { refuted } = entry;
    entry.refuted = true;
    return refuteNear(this.editor, this.anatomyOf(entry), refuted || this.editor.random.chance(0.3));
  }

  private solved(): Iterator<Input> | undefined {
    const feature = this.corpus.pick(["distance"]);
    const from = this.take(feature);
    return feature && from && secant(this.editor, from, feature);
  }

  private edited(edit: Edit, varies: boolean, effort: number): Input | undefined {
    const { editor, subject, entry } = this;
    const { random } = editor;
    const from =
      entry && this.editsLeft-- > 0
        ? this.anatomyOf(entry)
        : (this.roam(effort) ?? this.take(this.corpus.pick()));
    let input = from && edit.make(editor, from);
    if (from === undefined || input === undefined) return undefined;
    if (this.diverges && random.chance(EDITS.divergeShare) && subject.accepts(input))
      input = diverged(editor, input);
    return varies && random.chance(EDITS.varyShare) ? varied(editor, from, input) : input;
  }

  /** Once no feature is new, the rare ones have had their turn, and what is left is to try many different inputs. */
  private roam(effort: number): Anatomy | undefined {
    const { roaming } = this.corpus;
    if (
      !roaming ||
      !this.editor.random.chance(CORPUS.roamShare * (1 - effort)) ||
      this.without.includes("roam")
    )
      return undefined;
    return this.take(undefined, roaming);
  }

  private take(
    feature: Feature | undefined,
    entry: Entry | undefined = feature && this.corpus.entryOf(feature),
  ): Anatomy | undefined {
    this.feature = feature;
    this.entry = entry;
    this.editsLeft = CORPUS.editsPerPick - 1;
    return entry && this.anatomyOf(entry);
  }

  private anatomyOf(entry: Entry): Anatomy {
    entry.anatomy ??= this.subject.anatomy(entry.measure.input);
    return entry.anatomy;
  }

  /** Few entries are ever asked, so the test is run again rather than recorded each time. */
  private operands(): Operands {
    const { entry } = this;
    if (entry === undefined || entry.operands)
      return entry?.operands ?? { numbers: [], texts: [], words: [] };
    const { trace } = this.subject;
    const words: WordsMet = { strings: [], numbers: [], pairs: [] };
    trace.words = words;
    try {
      this.rerun(entry.measure.input);
    } finally {
      trace.words = undefined;
    }
    const slots = Array.from(trace.comparisons.subarray(0, trace.comparisonCount)).filter(
      (slot) => slot % OUTCOMES !== EQUAL,
    );
    entry.operands = {
      numbers: [
        ...slots.map((slot) => [trace.left[slot], trace.right[slot]] as const),
        ...words.numbers.map((one) => [one, one] as const),
      ],
      texts: words.pairs,
      words: [...words.strings, ...words.pairs.flat()],
    };
    return entry.operands;
  }
}
