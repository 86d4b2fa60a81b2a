// The generator generator: a rule for each line of the paper's figure, and a few for what the paper lacks.
import type { Term } from "@pun-lang/syntax";
import { PRINTABLE } from "../input/code-points.js";
import type { Random } from "../input/random.js";
import { Context, type Tools } from "./context.js";
import { canAccumulate, canRecurseOn, recursiveFunction } from "./recursion.js";
import type { TypedShape } from "./shapes.js";
import {
  apply,
  binary,
  boolean,
  caseOf,
  character,
  float,
  ifElse,
  integer,
  lambda,
  letIn,
  variable,
} from "./syntax.js";

interface Rule {
  /** How likely the rule is, beside the others. Zero where it does not apply. */
  weight(context: Context, shape: TypedShape, size: number): number;
  build(context: Context, shape: TypedShape, size: number): Term;
}

const when = (applies: boolean, weight: number): number => (applies ? weight : 0);

const isScalar = ({ kind }: TypedShape): boolean => kind !== "data" && kind !== "function";

/** Functions, pairs and trees are mostly built directly, as in the paper. Scalars are mostly computed. */
const detour = (shape: TypedShape, size: number, weight: number): number =>
  when(size > 0, isScalar(shape) ? weight : weight / 4);

const isCallable = (shape: TypedShape): boolean => shape.kind === "function" && shape.args[0].inhabited;
const isInspectable = (shape: TypedShape): boolean =>
  shape.usable.some(({ fields }) => fields.length > 0) || shape.usable.length > 1;

function projection(index: number): Rule {
  return {
    weight: (_, shape, size) => detour(shape, size, 1),
    build(context, shape, size) {
      const { universe, vocabulary } = context.tools;
      const other = context.someShape();
      return vocabulary.projection(
        index,
        context.term(universe.tuple(index === 0 ? [shape, other] : [other, shape]), size - 1),
      );
    },
  };
}

function operation(result: TypedShape["kind"], operator: "+" | "-" | "<=" | "==", weight: number): Rule {
  return {
    weight: (_, shape, size) => when(size > 0 && shape.kind === result, weight),
    build(context, _, size) {
      const [left, right] = context
        .split(size, 2)
        .map((part) => context.term(context.tools.universe.integer, part));
      return binary(left, operator, right);
    },
  };
}

const RULES: Readonly<Record<string, Rule>> = {
  literal: {
    weight: (_, shape, size) => when(isScalar(shape), size > 0 ? 0.5 : 4),
    build({ tools: { random, constants } }, shape) {
      if (shape.kind === "boolean") return boolean(random.chance(0.5));
      if (shape.kind === "character")
        return character(random.chance(0.8) ? random.pick(PRINTABLE) : random.scaled(0xd7ff));
      if (shape.kind === "float") return float(random.between(-20, 40) / random.pick([1, 10]));
      if (constants.length > 0 && random.chance(0.4)) return integer(random.pick(constants));
      return integer(random.chance(0.9) ? random.between(-2, 4) : random.between(-100, 100));
    },
  },

  variable: {
    weight: (context, shape, size) =>
      when(
        context.has((other) => other === shape),
        size > 0 ? 4 : 12,
      ),
    build: (context, shape) => variable(context.choose((other) => other === shape).name),
  },

  plus: operation("integer", "+", 6),
  minus: operation("integer", "-", 2),
  leq: operation("boolean", "<=", 7),
  equals: operation("boolean", "==", 2),

  if: {
    weight: (context, shape, size) => detour(shape, size, context.bound.length > 0 ? 4 : 2),
    build(context, shape, size) {
      const [test, yes, no] = context.split(size, 3);
      // At size 0 the condition could only be a literal, or a variable if there is one.
      const condition = context.term(context.tools.universe.boolean, Math.max(test, size > 1 ? 1 : 0));
      return ifElse(condition, context.term(shape, yes), context.term(shape, no));
    },
  },

  fst: projection(0),
  snd: projection(1),

  application: {
    weight: (_, shape, size) => detour(shape, size, 1.5),
    build(context, shape, size) {
      const [body, argument] = context.split(size, 2);
      const from = context.someShape();
      const [parameter, inner] = context.bind(from);
      return apply(lambda(parameter, inner.term(shape, body)), context.term(from, argument));
    },
  },

  let: {
    weight: (_, shape, size) => detour(shape, size, 1.5),
    build(context, shape, size) {
      const [value, body] = context.split(size, 2);
      const bound = context.someShape();
      const [name, inner] = context.bind(bound);
      return letIn(name, context.term(bound, value), inner.term(shape, body));
    },
  },

  rec: {
    weight(context, shape, size) {
      if (size < 3 || context.insideRec) return 0;
      if (shape.kind !== "function") return when(canAccumulate(shape), detour(shape, size, 1));
      return when(canRecurseOn(shape.args[0]) && canAccumulate(shape.args[1]), 3);
    },
    build(context, shape, size) {
      if (shape.kind === "function")
        return recursiveFunction(context, shape.args[0], shape.args[1], size - 1);
      const wanted = context.someShape();
      const from = canRecurseOn(wanted) ? wanted : context.tools.universe.integer;
      return apply(recursiveFunction(context, from, shape, size >> 1), context.term(from, size >> 2));
    },
  },

  function: {
    weight: (_, { kind }) => when(kind === "function", 14),
    build(context, { args: [from, to] }, size) {
      const [parameter, inner] = context.bind(from);
      return lambda(parameter, inner.term(to, size));
    },
  },

  /** Pairs, `leaf` and `node`, and with them unit, lists, strings, records and declared types. */
  data: {
    weight: (_, { kind }, size) => when(kind === "data", size > 0 ? 14 : 4),
    build(context, shape, size) {
      const { random, vocabulary } = context.tools;
      const { tag, fields } = random.weighted(shape.usable, (variant) => {
        if (size > 0) return variant.grows ? 1 + size : 1;
        return when(shape.holdsFunction ? variant === shape.grounded : variant.minSize === shape.minSize, 1);
      });
      const sizes = context.split(size, fields.length);
      return vocabulary.term(
        tag,
        fields.map((field, index) => context.term(field, sizes[index])),
      );
    },
  },

  case: {
    weight: (context, shape, size) => when(context.has(isInspectable), detour(shape, size, 10)),
    build(context, shape, size) {
      const subject = context.choose(isInspectable);
      const sizes = context.split(size, subject.shape.variants.length);
      const arms = subject.shape.variants.map((variant, index) => {
        const [pattern, , inner] = context.bindFields(variant);
        return [pattern, inner.term(shape, sizes[index])] as const;
      });
      return caseOf(variable(subject.name), arms);
    },
  },

  /** If the result has another type than is wanted, it gets a name for the rest of the term to use. */
  call: {
    weight: (context, shape, size) => when(context.has(isCallable), detour(shape, size, 10)),
    build(context, shape, size) {
      const callee = context.choose(isCallable);
      const [argument, rest] = context.split(size, 2);
      let call: Term = variable(callee.name);
      let result = callee.shape;
      do {
        call = apply(call, context.term(result.args[0], argument >> 1));
        result = result.args[1];
      } while (result !== shape && isCallable(result));
      if (result === shape) return call;
      const [name, inner] = context.bind(result);
      return letIn(name, call, inner.term(shape, rest));
    },
  },
};

const ALL = Object.values(RULES);

function generate(context: Context, shape: TypedShape, size: number): Term {
  const rule = context.tools.random.weighted(ALL, ({ weight }) => weight(context, shape, size));
  return rule.build(context, shape, size);
}

/** A closed term of the shape, which must be inhabited. The term ends, and so does any call of its value. */
export function generateTerm(
  shape: TypedShape,
  size: number,
  random: Random,
  { universe, vocabulary }: Pick<Tools, "universe" | "vocabulary">,
  constants: readonly (number | bigint)[] = [],
): Term {
  return new Context({ random, universe, vocabulary, constants, generate }).term(shape, size);
}
