// Writes core terms as JavaScript statements. Every intermediate value gets a name, which fixes the order
// of evaluation and keeps the text as flat as the term.
import {
  type Core,
  type CoreOf,
  type CorePattern,
  type Definition,
  partsOf,
  type Variable,
} from "@pun-lang/types";
import { Coverage } from "../coverage.js";
import { type CallSite, Observer } from "../observer.js";
import type { Runtime } from "../runtime.js";
import { constantOf } from "../scalars.js";
import { match } from "./match.js";
import { arithmetic, comparison, construction, literal, primitive } from "./operators.js";
import { probeBranch, probeComparison, resumeContext } from "./probes.js";
import { aroundLastCall, Results } from "./tail-constructor.js";
import { arityOf, type Unit } from "./unit.js";

/** A JavaScript function that takes all its arguments at once. With none, it stands for what it returns. */
interface Known {
  readonly name: string;
  readonly arity: number;
}

/** The function whose result is being written. */
interface Frame extends Known {
  readonly parameters: readonly string[];
  readonly results: Results;
  loops: boolean;
}

/** Where the value of an `if` or a `case` goes: back to the caller, or into a variable and out of a block. */
type Destination = Frame | { readonly variable: string; readonly label: string };

/** A function that applies nothing cannot recurse or fan out, so it need not count as a step. */
function makesCalls(core: Core): boolean {
  return core.kind === "apply" || partsOf(core).some(makesCalls);
}

export class Emitter {
  private readonly values = new Map<Variable, string>();
  private readonly functions = new Map<Variable, Known>();
  private readonly runtime: string;
  private readonly observer: string | undefined;
  private readonly coverage: Coverage | undefined;
  /** These start a function and a call. For `runOnHeap`, functions are generators that yield their calls. */
  private readonly keyword: string;
  private readonly waitFor: string;
  /** The one that the arm which is being written sets. */
  private context: number | undefined;

  constructor(
    private readonly unit: Unit,
    private readonly state: Runtime,
    private readonly watcher: Observer | Coverage | undefined,
    stack: "thread" | "heap" = "thread",
  ) {
    [this.keyword, this.waitFor] = stack === "heap" ? ["function*", "yield "] : ["function", ""];
    this.runtime = unit.link(state);
    if (watcher instanceof Coverage) this.coverage = watcher;
    else this.observer = watcher && unit.link(watcher);
  }

  /** A function from an array of values for the parameters to the value of the term. */
  entry(core: Core, parameters: readonly Variable[]): string {
    const { unit } = this;
    const name = unit.fresh();
    unit.emit(`const ${name} = ${this.keyword} (input) {`);
    for (const [index, parameter] of parameters.entries())
      this.values.set(parameter, unit.hold(`input[${index}]`));
    this.deliver(core, { name, arity: 0, parameters: [], results: new Results(unit), loops: false });
    unit.emit("};");
    return name;
  }

  definition({ body }: Definition, name: string): void {
    if (body.kind === "lambda") {
      this.define(name, body.parameters, body.body, makesCalls(body));
      return;
    }
    const compute = this.define(this.unit.fresh(), [], body, true);
    const slot = `${this.runtime}.constants[${this.state.constants.push(undefined) - 1}]`;
    this.unit.emit(
      `const ${name} = ${this.keyword} () { return (${slot} ??= ${this.waitFor}${compute.name}()); };`,
    );
  }

  private define(name: string, variables: readonly Variable[], body: Core, counted: boolean): Known {
    const { unit, runtime } = this;
    const parameters = variables.map(() => unit.fresh());
    const frame: Frame = {
      name,
      arity: variables.length,
      parameters,
      results: new Results(unit),
      loops: false,
    };
    const names = variables.map((variable) => {
      const local = unit.fresh();
      this.values.set(variable, local);
      return local;
    });
    const head = unit.lines.push("") - 1;
    if (counted) unit.emit(`if (--${runtime}.fuel < 0) ${runtime}.refuel();`);
    this.deliver(body, frame);
    // Each round of a loop has its own constants, so a closure keeps the values that it was made with.
    const copies = names.map((local, index) => `const ${local} = ${parameters[index]};`).join(" ");
    unit.lines[head] = frame.loops
      ? `const ${name} = ${this.keyword} (${parameters.join(", ")}) { ${frame.results.finish()} for (;;) { ${copies}`
      : `const ${name} = ${this.keyword} (${names.join(", ")}) {`;
    unit.emit(frame.loops ? "} };" : "};");
    return frame;
  }

  /** The function that a term is known to be, if any. A lambda or a `rec` is defined on the way. */
  private known(core: Core): Known | undefined {
    switch (core.kind) {
      case "global":
        return { name: this.unit.global(core.definition), arity: arityOf(core.definition) };
      case "local":
        return this.functions.get(core.variable);
      case "lambda":
        return this.define(this.unit.fresh(), core.parameters, core.body, makesCalls(core));
      case "rec": {
        const { parameters, body } =
          core.body.kind === "lambda" ? core.body : { parameters: [], body: core.body };
        const name = this.unit.fresh();
        this.functions.set(core.variable, { name, arity: parameters.length });
        return this.define(name, parameters, body, true);
      }
      default:
        return undefined;
    }
  }

  private call(callee: string, args: readonly string[], site: CallSite): string {
    const { unit, observer } = this;
    if (observer) unit.emit(`${observer}.enter(${unit.link(site)}, [${args.join(", ")}]);`);
    const result = unit.hold(`${this.waitFor}${callee}(${args.join(", ")})`);
    if (observer) unit.emit(`${observer}.leave();`);
    if (this.coverage && this.context !== undefined) resumeContext(this.context, this.coverage, unit);
    return result;
  }

  private readonly observe = (site: Core | CorePattern, operands: readonly string[]): void => {
    const { unit, watcher } = this;
    if (watcher instanceof Observer && watcher.operation)
      unit.emit(`${this.observer}.operation(${unit.link(site)}, [${operands.join(", ")}]);`);
  };

  /** Gives a known function as many arguments as it takes, or makes a closure that waits for the rest. */
  private saturate({ name, arity }: Known, args: readonly string[], site: CallSite): string {
    if (args.length === arity) return this.call(name, args, site);
    this.countBuilt();
    if (arity === 1) return name;
    const missing = Array.from({ length: arity - args.length }, () => this.unit.fresh());
    return this.unit.hold(
      `${missing.map((one) => `${one} => `).join("")}${name}(${[...args, ...missing].join(", ")})`,
    );
  }

  private countBuilt(): void {
    if (this.state.isCramped) this.unit.emit(`${this.runtime}.built++;`);
  }

  private apply(core: CoreOf<"apply">, known: Known | undefined): string {
    const direct = known?.arity ?? 0;
    const site = siteOf(core);
    let result = known
      ? this.saturate(known, core.args.slice(0, direct).map(this.value), site)
      : this.value(core.callee);
    for (const arg of core.args.slice(direct)) result = this.call(result, [this.value(arg)], site);
    return result;
  }

  private bind({ bindings }: CoreOf<"let">): void {
    for (const { variable, value } of bindings) {
      const known = this.known(value);
      if (known && known.arity > 0) this.functions.set(variable, known);
      else this.values.set(variable, known ? this.saturate(known, [], siteOf(value)) : this.value(value));
    }
  }

  /** Emits what evaluates the term, and gives a name or a literal for its value. */
  private readonly value = (core: Core): string => {
    const { unit, runtime } = this;
    switch (core.kind) {
      case "literal":
        return literal(core.value, unit);
      case "constant":
        return unit.link(constantOf(core));
      case "foreign": {
        const args = core.args.map(this.value).join(", ");
        return unit.hold(`${runtime}.foreign(${unit.link(core)}, [${args}], ${unit.link(this.coverage)})`);
      }
      case "field":
        return unit.hold(`${this.value(core.subject)}.f${core.index}`);
      case "primitive": {
        const operands = core.args.map(this.value);
        this.observe(core, operands);
        return primitive(core, operands, runtime, unit);
      }
      case "construct":
        if (core.fields.length > 0) this.countBuilt();
        return construction(core, core.fields.map(this.value), unit);
      case "local":
      case "global":
      case "lambda":
      case "rec": {
        const known = this.known(core);
        if (known) return this.saturate(known, [], siteOf(core));
        const name = core.kind === "local" && this.values.get(core.variable);
        if (!name) throw new Error("The term has a free variable that is not among the parameters");
        return name;
      }
      case "apply":
        return this.apply(core, this.known(core.callee));
      case "let":
        this.bind(core);
        return this.value(core.body);
      case "if":
      case "case": {
        const [variable, label] = [unit.fresh(), unit.fresh()];
        unit.emit(`let ${variable}; ${label}: {`);
        this.deliver(core, { variable, label });
        unit.emit("}");
        return variable;
      }
      case "arithmetic":
      case "compare": {
        const [left, right] = [this.value(core.left), this.value(core.right)];
        if (this.coverage) probeComparison(core, left, right, this.coverage, unit);
        if (core.operator !== "+" && core.operator !== "-") this.observe(core, [left, right]);
        return core.kind === "compare"
          ? comparison(core, left, right, runtime, unit)
          : arithmetic(core, left, right, runtime, unit);
      }
    }
  };

  /** Emits what evaluates the term and jumps away with its value. Control never falls out of the end. */
  private deliver(core: Core, to: Destination): void {
    const { unit, coverage } = this;
    if (coverage) probeBranch(core, coverage, unit);
    const leave = (value: string): void =>
      "label" in to ? unit.emit(`${to.variable} = ${value}; break ${to.label};`) : to.results.add(value);
    switch (core.kind) {
      case "let":
        this.bind(core);
        this.deliver(core.body, to);
        break;
      case "if":
        for (const { condition, result } of core.branches) {
          unit.emit("{");
          unit.emit(`if (${this.value(condition)} === true) {`);
          this.deliver(result, to);
          unit.emit("} }");
        }
        this.deliver(core.otherwise, to);
        break;
      case "case": {
        const subject = this.value(core.subject);
        const noMatch = `return ${this.runtime}.noMatch(${subject}, ${unit.link(core)});`;
        // A lone arm gets no block, so that a chain of `let`s with patterns stays flat.
        const alone = core.arms.length === 1;
        for (const arm of core.arms) {
          const label = unit.fresh();
          if (!alone) unit.emit(`${label}: {`);
          const miss = alone ? noMatch : `break ${label};`;
          for (const [variable, name] of match(arm.pattern, subject, miss, unit, this.observe))
            this.values.set(variable, name);
          if (arm.guard) unit.emit(`if (${this.value(arm.guard)} !== true) ${miss}`);
          const outer = this.context;
          this.context = coverage?.contextOf(arm.body) ?? outer;
          this.deliver(arm.body, to);
          this.context = outer;
          if (!alone) unit.emit("}");
        }
        if (!alone) unit.emit(noMatch);
        break;
      }
      case "apply":
        if ("label" in to || !this.isCallOf(to, core)) leave(this.value(core));
        else this.loop(core, to);
        break;
      case "construct":
        if ("label" in to || !this.loopsInside(core, to)) leave(this.value(core));
        break;
      default:
        leave(this.value(core));
    }
  }

  private isCallOf({ name, arity }: Frame, { callee, args }: CoreOf<"apply">): boolean {
    const isNamed = callee.kind === "global" || callee.kind === "local";
    return isNamed && this.known(callee)?.name === name && args.length === arity;
  }

  private loop(call: CoreOf<"apply">, frame: Frame): void {
    const { unit, observer } = this;
    const args = call.args.map(this.value);
    if (observer) unit.emit(`${observer}.loop(${unit.link(siteOf(call))}, [${args.join(", ")}]);`);
    unit.emit(`${args.map((arg, index) => `${frame.parameters[index]} = ${arg};`).join(" ")} continue;`);
    frame.loops = true;
  }

  /** Emits a constructor around a call of the function itself as a round of its loop, if nothing awaits that call. */
  private loopsInside(core: CoreOf<"construct">, frame: Frame): boolean {
    // Where nothing watches the heap, only the stack stops an endless recursion from filling it.
    if (!this.state.watchesHeap || this.observer || this.context !== undefined) return false;
    const found = aroundLastCall(core, (variable) => this.values.has(variable));
    if (found === undefined || !this.isCallOf(frame, found.call)) return false;
    frame.results.addWithHole(found.layers, this.value);
    this.loop(found.call, frame);
    return true;
  }
}

function siteOf(core: Core): CallSite {
  const callee = core.kind === "apply" ? core.callee : core;
  const name =
    callee.kind === "global"
      ? callee.definition.name
      : callee.kind === "local"
        ? callee.variable.name
        : undefined;
  const types = core.kind === "apply" ? core.args.map(({ type }) => type) : [];
  const definition =
    callee.kind === "global" && arityOf(callee.definition) === types.length ? callee.definition : undefined;
  return { name, span: core.span, types, definition };
}
