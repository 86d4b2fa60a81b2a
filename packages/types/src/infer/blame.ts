// Decides which clashes of types are reported. One mistake can cause several, and only the first helps.
import type { Span, Term } from "@pun-lang/syntax";
import type { Analysis } from "../analysis.js";
import { variable } from "../type.js";
import { type Demand, mismatch, show } from "./mismatch.js";
import { forEachPart, prune, unify, type Working } from "./unknown.js";

interface Reported {
  readonly found: Working;
  readonly expected: Working;
  /** Its position among the diagnostics. */
  readonly index: number;
}

function sameOutline(first: Working, second: Working): boolean {
  const [a, b] = [prune(first), prune(second)];
  return a.kind === "data" && b.kind === "data" ? a.data === b.data : a.kind === b.kind;
}

export class Blame {
  /** The type variables of signatures that have proved too general. */
  private readonly tooGeneral = new Set<Working>();
  private readonly lastAmong = new Map<object, Reported>();

  constructor(private readonly analysis: Analysis) {}

  /** Grows with each error, so a caller can tell whether a part had one. */
  get count(): number {
    return this.analysis.errors;
  }

  require(at: { span: Span; term?: Term }, found: Working, expected: Working, demand: Demand): void {
    const clash = unify(found, expected);
    if (clash === undefined) return;
    const { analysis } = this;
    // A variable of the wrong type is wrong at each use, so from here on it fits them all.
    const referent = at.term && analysis.referents.get(at.term);
    if (referent?.kind === "variable") analysis.types.set(referent, variable(0));
    if (clash === "rigid" && this.alreadyTooGeneral(found, expected)) return;

    const siblings = demand.siblings ?? demand;
    const last = this.lastAmong.get(siblings);
    if (last && String(show(last.found, last.expected)) === String(show(found, expected))) return;
    if (
      last &&
      !sameOutline(found, expected) &&
      sameOutline(last.found, expected) &&
      sameOutline(last.expected, found)
    ) {
      const first = analysis.diagnostics[last.index];
      analysis.diagnostics[last.index] = {
        ...first,
        labels: [...first.labels, { span: at.span, message: `this is ${show(found)}` }],
        hint: "Are these two in the wrong order?",
      };
      this.lastAmong.delete(siblings);
      return;
    }
    this.lastAmong.set(siblings, { found, expected, index: analysis.diagnostics.length });
    analysis.report(mismatch(at, found, expected, clash, demand));
  }

  private alreadyTooGeneral(...types: Working[]): boolean {
    const before = this.tooGeneral.size;
    for (const type of types) {
      forEachPart(
        type,
        (part) => part.kind === "unknown" && part.rigid !== undefined && this.tooGeneral.add(part),
      );
    }
    return this.tooGeneral.size === before;
  }
}
