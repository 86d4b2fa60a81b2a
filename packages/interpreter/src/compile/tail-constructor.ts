// Tail recursion modulo constructor. `x :: f rest` makes its cell first, with a hole, and goes round the loop to fill
// it. So a function that builds a list needs no stack, which is slow to grow, to scan and to unwind.
import type { Core, CoreOf, Variable } from "@pun-lang/types";
import { construction } from "./operators.js";
import type { Unit } from "./unit.js";

/** A constructor, and the field that leads to the hole. */
interface Layer {
  readonly core: CoreOf<"construct">;
  readonly slot: number;
}

interface Hole {
  readonly holder: string;
  readonly slot: number;
}

const UNFILLED = "undefined";

/** The constructors around a call that is the last thing to be evaluated in them, the outermost first. */
export function aroundLastCall(
  whole: CoreOf<"construct">,
  hasValue: (variable: Variable) => boolean,
): { readonly layers: readonly Layer[]; readonly call: CoreOf<"apply"> } | undefined {
  const isEvaluated = (core: Core): boolean =>
    core.kind === "literal" ||
    core.kind === "constant" ||
    (core.kind === "local" && hasValue(core.variable)) ||
    (core.kind === "construct" && core.fields.length === 0);
  const layers: Layer[] = [];
  let core: Core | undefined = whole;
  while (core?.kind === "construct") {
    const slot: number = core.fields.findLastIndex((field) => !isEvaluated(field));
    layers.push({ core, slot });
    core = core.fields[slot];
  }
  return core?.kind === "apply" ? { layers, call: core } : undefined;
}

/** The results of one function. Where they go is known only once all of its body has been written. */
export class Results {
  private readonly places: { readonly line: number; readonly value: string; readonly hole?: Hole }[] = [];

  constructor(private readonly unit: Unit) {}

  /** Emits a result. Unless it has a hole, the function returns. */
  add(value: string, hole?: Hole): void {
    this.places.push({ line: this.unit.lines.push(`return ${value};`) - 1, value, hole });
  }

  addWithHole(layers: readonly Layer[], evaluate: (core: Core) => string): void {
    const fields = layers.map(({ core, slot }) =>
      core.fields.map((field, at) => (at === slot ? UNFILLED : evaluate(field))),
    );
    let value = UNFILLED;
    let hole: Hole | undefined;
    for (const [at, { core, slot }] of [...layers.entries()].reverse()) {
      value = construction(core, fields[at].with(slot, value), this.unit);
      hole ??= { holder: value, slot };
    }
    this.add(value, hole);
  }

  /** Makes each result fill the last hole, if there can be one. Gives the declarations that this needs. */
  finish(): string {
    const { unit, places } = this;
    const slots = [...new Set(places.flatMap(({ hole }) => hole?.slot ?? []))];
    if (slots.length === 0) return "";
    const [root, holder, open] = [unit.fresh(), unit.fresh(), unit.fresh()];
    for (const { line, value, hole } of places) {
      const fills = slots.map((slot) => `else if (${open} === ${slot}) ${holder}.f${slot} = ${value};`);
      const next = hole ? `${holder} = ${hole.holder}; ${open} = ${hole.slot};` : `return ${root};`;
      unit.lines[line] = `if (${open} < 0) ${root} = ${value}; ${fills.join(" ")} ${next}`;
    }
    return `let ${root}, ${holder}, ${open} = -1;`;
  }
}
