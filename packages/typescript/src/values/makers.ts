// The types that the members of `using` make. The engine's value is what a member is given, never what it returns.
import { construct, type Int } from "@pun-lang/interpreter";
import { listOf } from "@pun-lang/interpreter/internal";
import type { Made, Size } from "../schema.js";
import {
  type Arbitrary,
  arbitraryCodec,
  choiceCodec,
  choicesFor,
  isArbitrary,
  replayed,
} from "./arbitraries.js";
import { type Codec, type Form, holding } from "./codec.js";
import type { Codecs } from "./codecs.js";
import { limitsTest } from "./made-limits.js";
import { Misuse } from "./misuse.js";
import { tupleForm } from "./products.js";
import { type Recipe, tagged } from "./recipe.js";
import { isStandardSchema, schemaCodec } from "./schemas/codec.js";
import { MakerCall, TablesForSource } from "./sources.js";
import { drawnBy } from "./tape.js";
import { Unmade } from "./unmade.js";

const MADE = tagged("made");

const unlikeItsType = ({ member }: Made, kind: string): Misuse =>
  new Misuse(
    `The member \`${member.join(".")}\` of \`using\` has the type of ${kind}, but is not one when the test runs. Pass the value that its type describes.`,
  );

function unmadeBy(name: string, thrown: unknown): unknown {
  if (thrown instanceof Unmade || thrown instanceof Misuse) return thrown;
  const { name: kind = "a value", message = typeof thrown === "object" ? "" : String(thrown) } =
    Object(thrown);
  return new Unmade(name, `threw ${kind}: ${message}`, `threw ${kind}`);
}

function attempt({ name, mayBeNull, mayBeUndefined }: Made, make: () => unknown): unknown {
  let made: unknown;
  try {
    made = make();
  } catch (thrown) {
    throw unmadeBy(name, thrown);
  }
  if ((made === undefined && !mayBeUndefined) || (made === null && !mayBeNull))
    throw new Unmade(name, `returned ${made}`);
  return made;
}

function memberOf(using: object, { member }: Made): { readonly owner: unknown; readonly value: unknown } {
  const owner = member.slice(0, -1).reduce<unknown>((holder, key) => Object(holder)[key], using);
  return { owner, value: Object(owner)[member[member.length - 1]] };
}

function callerOf(using: object, node: Made): (args: unknown) => unknown {
  const { owner, value } = memberOf(using, node);
  if (typeof value !== "function") throw unlikeItsType(node, node.by === "class" ? "a class" : "a function");
  return node.by === "class"
    ? (args) => Reflect.construct(value, args as unknown[])
    : (args) => Reflect.apply(value, owner, args as unknown[]);
}

/** The arguments are its own fields, so that a value which is built from another holds that directly. */
function callForm(codecs: Codecs, node: Made, args: Form): Form {
  const call = callerOf(codecs.using, node);
  const callee = node.by === "class" ? `new ${node.name}` : node.name;
  return {
    ...args,
    build(parts, tables) {
      const given = args.build(parts) as unknown[];
      return tables instanceof TablesForSource
        ? new MakerCall(callee, given)
        : attempt(node, () => call(given));
    },
  };
}

function asArbitrary(node: Made, given: unknown): Arbitrary {
  if (isArbitrary(given)) return given;
  throw unlikeItsType(node, "a fast-check arbitrary");
}

/** The function's arguments are drawn first, and then the choices for the arbitrary that it gives for those. */
function dependentArbitrary(codecs: Codecs, node: Made): Codec {
  const { builder } = codecs;
  const call = callerOf(codecs.using, node);
  const [args, choice] = [codecs.of(node.input), choiceCodec(builder)];
  const row = builder.list(() => choice);
  const codec = builder.data(() => [
    {
      ...tupleForm([args, row]),
      build: ([given, choices]) => replayed(node.name, asArbitrary(node, call(given)), choices as Int[]),
    },
  ]);
  builder.draws.set(codec.shape, (drawer, budget) => {
    const given = drawer.value(args.shape, budget);
    let choices: readonly Int[] = [];
    try {
      choices = choicesFor(node.name, asArbitrary(node, call(args.make(given, new Map()))), drawnBy(drawer));
    } catch {
      // It throws again when the value is made, where that discards the input.
    }
    return construct(codec.shape.variants[0].tag, [given, listOf(choices)]);
  });
  return codec;
}

function codecOf(codecs: Codecs, node: Made, takesArguments: boolean): Codec {
  const { value } = memberOf(codecs.using, node);
  if (node.by === "schema") {
    if (!isStandardSchema(value)) throw unlikeItsType(node, "a Standard Schema");
    return schemaCodec(codecs, node.name, value, node.input);
  }
  if (node.by === "arbitrary") return arbitraryCodec(codecs.builder, node.name, asArbitrary(node, value));
  if (takesArguments) return dependentArbitrary(codecs, node);
  return arbitraryCodec(codecs.builder, node.name, asArbitrary(node, callerOf(codecs.using, node)([])));
}

/** The value of a schema or an arbitrary is shown as it is, so it is made even for its source. */
function valueForm(codec: Codec, node: Made): Form {
  return holding({
    ...codec,
    make: (value, tables) =>
      attempt(node, () => codec.make(value, tables instanceof TablesForSource ? new Map(tables) : tables)),
  });
}

/** `args` is the form of the node's input, unless that is a schema's. A recipe names the member. */
export function madeForm(codecs: Codecs, node: Made, args: Form | undefined): Form {
  const isCalled = node.by === "class" || node.by === "function";
  const form =
    args && isCalled
      ? callForm(codecs, node, args)
      : valueForm(codecOf(codecs, node, Boolean(args?.fields.length)), node);
  const key = node.member.join(".");
  const keepsLimits = node.limits && limitsTest(node, node.limits);
  const { gaps } = codecs.builder;
  const subject = `\`${node.name}\``;
  const noting = <T>(make: () => T): T => {
    try {
      return make();
    } catch (thrown) {
      if (thrown instanceof Unmade && thrown.member === node.name) gaps.refused(subject, thrown.reason);
      throw thrown;
    }
  };
  return {
    ...form,
    // A schema or an arbitrary makes its value as a field, and a function or a class in `build`.
    fields: form.fields.map((field) =>
      isCalled ? field : { ...field, make: (...given) => noting(() => field.make(...given)) },
    ),
    build(parts, tables) {
      const made = noting(() => form.build(parts, tables));
      gaps.made(subject);
      if (
        !keepsLimits ||
        made instanceof MakerCall ||
        made === undefined ||
        made === null ||
        keepsLimits(made)
      )
        return made;
      throw new Unmade(node.name, "made a value outside the narrower type that is asked for");
    },
    write: (parts) => MADE.write([key, form.write(parts)]),
    parse(recipe) {
      const parts = MADE.parse(recipe);
      return parts?.length === 2 && parts[0] === key ? form.parse(parts[1] as Recipe) : undefined;
    },
  };
}

/** A maker may give one value for different arguments, which would leave a set or a map too small. */
export function ofSize<T extends { readonly size: number }>(size: Size | undefined, collection: T): T {
  if (collection.size >= (size?.[0] ?? 0)) return collection;
  throw new Unmade("using", "made too few different values for the size of a set or a map");
}

/** Values that are made from the same arguments are taken to be the same. */
export const madeIdentity = (recipe: unknown): string | undefined =>
  MADE.parse(recipe) && JSON.stringify(recipe);
