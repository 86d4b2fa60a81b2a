// Follows a false result down to the part of the program that it came from.
import { type Data, field, fieldValues, Halt, int, type Machine, type Value } from "@pun-lang/interpreter";
import { LONG_STEPS } from "@pun-lang/interpreter/internal";
import { placeOf, type Span } from "@pun-lang/syntax";
import {
  type Core,
  type CoreOf,
  type CorePattern,
  type Definition,
  inPrelude,
  type Property,
  partsOf,
  type Type,
  type Variable,
} from "@pun-lang/types";
import { excerptOf, textOf } from "../excerpt.js";
import type { FalsePart } from "../result.js";
import { stepsOf } from "./steps.js";
import { callText } from "./trace.js";

interface Site {
  readonly core: Core;
  readonly env: Env;
}

/** A variable remembers the term that gave it its value, so that the trail leads through a strict `and`. */
type Env =
  | { readonly variable: Variable; readonly value: Value; readonly origin?: Site; readonly next: Env }
  | undefined;

/** Each step down evaluates its part again, so the trail has a bound. */
const MAX_EVALUATIONS = 600;
const GIVE_UP = Symbol("give up");

function find(env: Env, variable: Variable): Env {
  let link = env;
  while (link && link.variable !== variable) link = link.next;
  return link;
}

function bind(pattern: CorePattern, value: Value, env: Env): Env | false {
  if (pattern.kind === "any")
    return pattern.variable ? { variable: pattern.variable, value, next: env } : env;
  if (pattern.kind === "literal")
    return (typeof pattern.value === "bigint" ? int.of(pattern.value) : pattern.value) === value && env;
  if ((value as Data).tag !== pattern.tag) return false;
  return pattern.fields.reduce<Env | false>(
    (inner, part, at) => inner !== false && bind(part, field(value as Data, at), inner),
    env,
  );
}

const contains = (outer: Span, inner: Span): boolean =>
  outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;

function holdsFunction(values: readonly Value[]): boolean {
  const parts = new Set(values);
  for (const part of parts) {
    if (typeof part === "function") return true;
    if (typeof part === "object") for (const inner of fieldValues(part)) parts.add(inner);
  }
  return false;
}

class Tracker {
  private evaluations = 0;
  private steps = 0;

  constructor(private readonly machine: Machine) {}

  value({ core, env }: Site): Value {
    const used = new Map<Variable, Value>();
    const parts = [core];
    for (const part of parts) {
      const bound = part.kind === "local" && find(env, part.variable);
      if (bound) used.set(bound.variable, bound.value);
      for (const inner of partsOf(part)) parts.push(inner);
    }
    const { machine } = this;
    const [variables, values] = [[...used.keys()], [...used.values()]];
    let value = machine.run(machine.compile(core, variables), values, LONG_STEPS);
    if (value instanceof Halt && value.cause === "stack" && !holdsFunction(values)) {
      const deep = machine.run(machine.compileDeep(core, variables), values, LONG_STEPS);
      if (deep instanceof Halt || !holdsFunction([deep])) value = deep;
    }
    this.steps += this.machine.steps;
    if (value instanceof Halt) throw GIVE_UP;
    return value;
  }

  /** The part inside a false term that made it false. Nothing if the term is the end of the trail. */
  next(site: Site): Site | undefined {
    const { core, env } = site;
    if (++this.evaluations > MAX_EVALUATIONS || this.steps > LONG_STEPS) return undefined;
    switch (core.kind) {
      case "local":
        return find(env, core.variable)?.origin;
      case "let":
        return {
          core: core.body,
          env: core.bindings.reduce<Env>(
            (next, { variable, value }) => this.define(variable, { core: value, env: next }, next),
            env,
          ),
        };
      case "if":
        return this.branch(core, env);
      case "case": {
        const subject = this.value({ core: core.subject, env });
        for (const { pattern, guard, body } of core.arms) {
          const inner = bind(pattern, subject, env);
          if (inner !== false && (!guard || this.value({ core: guard, env: inner }) === true))
            return { core: body, env: inner };
        }
        return undefined;
      }
      case "apply": {
        let callee: Site | undefined = { core: core.callee, env };
        while (callee?.core.kind === "local") callee = find(callee.env, callee.core.variable)?.origin;
        if (callee?.core.kind === "global") callee = { core: callee.core.definition.body, env: undefined };
        if (callee?.core.kind !== "lambda" || callee.core.parameters.length !== core.args.length)
          return undefined;
        const inner = callee.core.parameters.reduce<Env>(
          (next, variable, at) => this.define(variable, { core: core.args[at], env }, next),
          callee.env,
        );
        return { core: callee.core.body, env: inner };
      }
      default:
        return undefined;
    }
  }

  private define(variable: Variable, origin: Site, next: Env): Env {
    if (++this.evaluations > MAX_EVALUATIONS) throw GIVE_UP;
    return { variable, value: this.value(origin), origin, next };
  }

  private branch({ branches, otherwise, span }: CoreOf<"if">, env: Env): Site | undefined {
    const isFalse = (core: Core): boolean => core.kind === "literal" && core.value === false;
    const taken = branches.find(({ condition }) => this.value({ core: condition, env }) === true);
    if (taken) return isFalse(taken.result) ? undefined : { core: taken.result, env };
    const last = branches[branches.length - 1];
    // A branch that gives an integer is the test of a precondition, which held.
    if (last.result.kind === "literal" && typeof last.result.value === "bigint")
      return { core: otherwise, env };
    // `a && b` is false through `a` here. `a || b` is false as a whole: its `true` has no text of its own.
    if (isFalse(otherwise)) return { core: last.condition, env };
    const isOr =
      last.result.kind === "literal" &&
      last.result.value === true &&
      contains(last.result.span, last.condition.span) &&
      contains(span, last.result.span);
    return isOr ? undefined : { core: otherwise, env };
  }
}

const calleeOf = (core: Core): Definition | undefined =>
  core.kind === "apply" && core.callee.kind === "global" ? core.callee.definition : undefined;

function operandsOf(core: Core): (readonly [string, Core])[] {
  if (core.kind === "compare")
    return [
      ["left", core.left],
      ["right", core.right],
    ];
  const telling =
    core.kind === "apply"
      ? core.args.filter(({ kind }) => kind !== "literal" && kind !== "constant" && kind !== "lambda")
      : [];
  return telling.map((arg) => [textOf(arg.span), arg]);
}

export function falseParts(
  property: Property,
  input: readonly Value[],
  machine: Machine,
  print: (value: Value, type?: Type) => string,
  /** Hears of each value that the parts show. */
  shown: (value: Value) => void,
): FalsePart[] {
  const tracker = new Tracker(machine);
  const env = property.parameters.reduce<Env>(
    (next, { variable }, at) => ({ variable, value: input[at], next }),
    undefined,
  );
  let inBody: Site | undefined;
  let deepest: Site | undefined;
  /** The calls of the program's own functions on the trail. */
  const calls: Site[] = [];
  const parts: FalsePart[] = [];
  try {
    for (let site: Site | undefined = { core: property.test, env }; site; site = tracker.next(site)) {
      const { core } = site;
      if (calleeOf(core) && !inPrelude(core.span)) calls.push(site);
      if (contains(property.term.span, core.span)) [inBody, deepest] = [site, undefined];
      else if (!inPrelude(core.span) && core.kind === "compare") deepest = site;
    }
  } catch (thrown) {
    if (thrown !== GIVE_UP) throw thrown;
  }
  const evaluated = (core: Core, { env }: Site): Value => {
    const value = tracker.value({ core, env });
    shown(value);
    return value;
  };
  const within = ({ span }: Core): FalsePart["within"] => {
    const call = calls.findLast(({ core }) => contains(calleeOf(core)?.body.span ?? core.span, span));
    if (call?.core.kind !== "apply" || call === inBody) return undefined;
    const args = call.core.args.map((arg) => print(evaluated(arg, call), arg.type));
    return { ...placeOf(call.core.span), call: callText(calleeOf(call.core)?.name ?? "", args), omitted: 0 };
  };
  for (const site of [inBody, deepest]) {
    if (site === undefined) continue;
    const { core } = site;
    try {
      const operands = operandsOf(core).map(([label, part]) => ({
        label,
        type: part.type,
        value: evaluated(part, site),
      }));
      const sides =
        core.kind === "compare" && core.operator === "==" ? operands.map(({ value }) => value) : undefined;
      parts.push({
        ...excerptOf(core.span),
        values: operands.map(({ label, value, type }) => ({ label, value: print(value, type) })),
        within: site === deepest ? within(core) : undefined,
        steps: sides && stepsOf(property, input, sides, operands[0].type, print),
      });
    } catch (thrown) {
      if (thrown !== GIVE_UP) throw thrown;
    }
  }
  return parts;
}
