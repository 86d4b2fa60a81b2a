// Finds the record that each field belongs to. Where that is not yet clear, the use waits for the rest of its
// definition, and is then settled by the type that has become known, or else by the fields that were used.
import type { Name, Span } from "@pun-lang/syntax";
import { checkDistinct } from "../resolve/declare.js";
import { type Constructor, positionOf } from "../type.js";
import { ambiguous, missingFields, noRecordFits, noSuchField, notARecord } from "./field-errors.js";
import type { Inference } from "./infer.js";
import { forEachPart, isFree, prune, substitute, unify, type Working } from "./unknown.js";

/** Some fields of one value, in a literal, a copy, a pattern or a selection. */
export interface Use {
  readonly holder: Working;
  readonly labels: readonly Name[];
  /** Of the term or the pattern that has the record's type. */
  readonly span: Span;
  /** Whether it has to give every field. */
  readonly whole: boolean;
}

interface Waiting extends Use {
  /** What stands for each field's type meanwhile. */
  readonly types: readonly Working[];
}

/** A constructor with named fields acts as a record if its type has no other. */
export const isSole = ({ data, labels }: Constructor): boolean =>
  labels !== undefined && data.constructors.length === 1;

const MOST_QUOTED = 40;

export class Records {
  private waiting: Waiting[] = [];
  private named: Constructor[] | undefined;
  private byLabel: Map<string, Constructor[]> | undefined;

  constructor(private readonly inference: Inference) {}

  /** Every constructor with named fields that a value here can have, even one whose type the file cannot name. */
  private get tags(): readonly Constructor[] {
    const { analysis, topLevel } = this.inference;
    this.named ??= [
      ...new Set([
        ...[...topLevel.scope.types.values()].flat().flatMap((data) => data.constructors),
        ...analysis.fields.keys(),
      ]),
    ].filter(({ labels }) => labels);
    return this.named;
  }

  private candidates(labels: readonly Name[], whole: boolean): Constructor[] {
    if (this.byLabel === undefined) {
      this.byLabel = new Map();
      for (const tag of this.tags.filter(isSole)) {
        for (const label of new Set(tag.labels)) {
          const owners = this.byLabel.get(label) ?? [];
          this.byLabel.set(label, owners);
          owners.push(tag);
        }
      }
    }
    const all = (this.byLabel.get(labels[0].text) ?? []).filter((tag) =>
      labels.every(({ text }) => positionOf(tag, text) !== undefined),
    );
    const count = new Set(labels.map(({ text }) => text)).size;
    const exact = whole ? all.filter(({ fields }) => fields.length === count) : [];
    return exact.length > 0 ? exact : all;
  }

  private choose(holder: Working, { data }: Constructor): void {
    unify(holder, {
      kind: "data",
      data,
      args: Array.from({ length: data.arity }, () => this.inference.fresh()),
    });
  }

  /** The types of the fields of a known constructor, whose data type has these arguments. */
  fieldsOf(tag: Constructor, args: readonly Working[], { labels, span, whole, holder }: Use): Working[] {
    const { inference } = this;
    const { analysis } = inference;
    const errors = analysis.errors;
    checkDistinct(labels, "field", (error) => analysis.report(error));
    const declared = analysis.fields.get(tag) ?? tag.fields;
    const types = labels.map((label) => {
      const position = positionOf(tag, label.text);
      analysis.holders.set(label, holder);
      analysis.owners.set(label, tag);
      if (position !== undefined)
        return substitute(declared[position], (id) => args[id] ?? inference.fresh());
      analysis.report(noSuchField(label, tag));
      return inference.fresh();
    });
    if (whole && analysis.errors === errors && labels.length < tag.fields.length) {
      const given = new Set(labels.map(({ text }) => text));
      analysis.report(
        missingFields(
          span,
          tag,
          (tag.labels ?? []).filter((label) => !given.has(label)),
        ),
      );
    }
    return types;
  }

  /** Nothing while the holder's type is unknown. */
  private known(use: Use): Working[] | undefined {
    const holder = prune(use.holder);
    if (isFree(holder)) return undefined;
    if (holder.kind === "data" && isSole(holder.data.constructors[0]))
      return this.fieldsOf(holder.data.constructors[0], holder.args, use);
    this.inference.analysis.report(notARecord(use.labels[0], holder));
    return use.labels.map(() => this.inference.fresh());
  }

  /** The types of the fields that are used. */
  use(use: Use): readonly Working[] {
    const { inference } = this;
    for (const label of use.labels) inference.analysis.holders.set(label, use.holder);
    if (isFree(prune(use.holder))) {
      const candidates = this.candidates(use.labels, use.whole);
      if (candidates.length === 1) this.choose(use.holder, candidates[0]);
    }
    const known = this.known(use);
    if (known) return known;
    const types = use.labels.map(() => inference.fresh());
    this.waiting.push({ ...use, types });
    return types;
  }

  /** Stands for the uses that are waiting now. */
  get mark(): number {
    return this.waiting.length;
  }

  /** Settles those of the uses since a mark whose holder has become known. */
  private wake(mark: number): void {
    for (let before = -1; before !== this.waiting.length; ) {
      before = this.waiting.length;
      for (const use of this.waiting.splice(mark)) {
        const types = this.known(use);
        if (types === undefined) this.waiting.push(use);
        for (const [at, type] of types?.entries() ?? []) {
          const label = use.labels[at];
          this.inference.blame.require(label, use.types[at], type, {
            subject: `The field \`${label.text}\``,
          });
        }
      }
    }
  }

  /** Keeps a `let` from generalising the types that uses since the mark still wait for. */
  hold(mark: number, level: number): void {
    this.wake(mark);
    for (const { holder, types } of this.waiting.slice(mark)) {
      for (const type of [holder, ...types]) {
        forEachPart(type, (part) => {
          if (part.kind === "unknown" && part.rigid === undefined) part.level = Math.min(part.level, level);
        });
      }
    }
  }

  /** Of the records that have all the fields used, those that the file can name come first, and plain ones. */
  private best(uses: readonly Use[]): Constructor[] {
    const { types } = this.inference.topLevel.scope;
    let best = this.candidates(
      uses.flatMap(({ labels }) => labels),
      uses.some(({ whole }) => whole),
    );
    for (const preferred of [
      ({ data }: Constructor) => types.get(data.name)?.includes(data),
      ({ data }: Constructor) => data.notation === "record",
    ]) {
      if (best.some(preferred)) best = best.filter(preferred);
    }
    return best;
  }

  /** At the end of a definition. One that had an error is `quiet`, since that may be why a type is unknown. */
  settle(quiet: boolean): void {
    const { analysis, topLevel } = this.inference;
    for (this.wake(0); this.waiting.length > 0; this.wake(0)) {
      const byHolder = new Map<Working, Use[]>();
      for (const use of this.waiting) {
        const uses = byHolder.get(prune(use.holder)) ?? [];
        byHolder.set(prune(use.holder), uses);
        uses.push(use);
      }
      const choices = Array.from(byHolder, ([holder, uses]) => ({ holder, uses, best: this.best(uses) }));
      const decided = choices.filter(({ best }) => best.length === 1);
      for (const { holder, best } of decided) this.choose(holder, best[0]);
      if (decided.length > 0) continue;
      // The others may only be waiting for this one.
      this.waiting = [];
      const { uses, best } = choices.find((choice) => choice.best.length === 0) ?? choices[0];
      if (quiet || topLevel.hasGaps) return;
      const labels = uses.flatMap((use) => use.labels);
      const { source, start, end } = uses[0].span;
      const written = source.text.slice(start, end);
      const holder = written.length > MOST_QUOTED || /[\r\n]/.test(written) ? "…" : written;
      analysis.report(best.length === 0 ? noRecordFits(labels, this.tags) : ambiguous(labels, best, holder));
    }
  }
}
