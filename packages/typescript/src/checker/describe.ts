// One level of one of TypeScript's types, as a node of a schema.

import { type Checker, type IntersectionType, type LiteralType, type Type, TypeFlags } from "typescript/sync";
import type { Casing } from "../schema.js";
import { type Asking, type Description, type InnerType, leaf, unionOf } from "./description.js";
import { constraintOf, type Generics, keysOf, membersOf, typeParametersIn } from "./generics.js";
import { isBrand, isOptional as isOptionalMember, markOf } from "./members.js";
import { narrowed } from "./narrower.js";
import { describeObject } from "./objects.js";
import { describeOverlap } from "./overlaps.js";
import * as problems from "./problems.js";

const CASINGS: readonly Casing[] = ["Uppercase", "Lowercase", "Capitalize", "Uncapitalize"];

export function* describe(generics: Generics, part: InnerType): Asking<Description> {
  const plain = yield* describePlainly(generics, part);
  if (part.level || part.also?.length) return plain;
  return yield* narrowed(generics, part.type, plain, (inner) => describe(generics, inner));
}

function* describePlainly(generics: Generics, part: InnerType): Asking<Description> {
  const { checker } = generics;
  const { type, isOptional = false } = part;
  if (part.level) return part.level;
  if (part.also?.length)
    return yield* describeOverlap(checker, part, (one) => describe(generics, { type: one, step: "" }));
  const { flags } = type;
  if (type.isErrorType()) {
    const name = yield* checker.typeToString.gen(type);
    return problems.unresolved(name === "any" ? undefined : name);
  }
  if (flags & TypeFlags.AnyOrUnknown) return leaf({ kind: "unknown" });
  if (flags & TypeFlags.Never) return unionOf([]);
  if (flags & TypeFlags.VoidLike) return isOptional ? unionOf([]) : leaf({ kind: "undefined" });
  if (flags & TypeFlags.Null) return leaf({ kind: "literal", value: null });
  if (flags & TypeFlags.Boolean) return leaf({ kind: "boolean" });
  if (flags & TypeFlags.Number) return leaf({ kind: "number" });
  if (flags & TypeFlags.BigInt) return leaf({ kind: "bigint" });
  if (flags & TypeFlags.String) return leaf({ kind: "string" });
  if (flags & TypeFlags.ESSymbolLike) return problems.SYMBOL;
  if (flags & TypeFlags.NonPrimitive) return leaf({ kind: "unknown", only: "objects" });
  if (type.isUnionType()) return unionOf(yield* type.getTypes.gen(), isOptional);
  if (type.isObjectType()) return yield* describeObject(generics, type, [type]);
  const isBound = (yield* typeParametersIn(type)).some((one) => generics.bindings.get(one));
  const members =
    isBound || type.isIndexedAccessType() || type.isConditionalType()
      ? yield* membersOf(generics, type)
      : undefined;
  if (members !== undefined && !members.includes(type)) return unionOf(members, isOptional);
  if (type.isIntersectionType()) return yield* describeIntersection(generics, type);
  const description = type.isLiteralType()
    ? describeLiteral(type)
    : yield* describeGeneric(checker, type, isOptional, isBound);
  return description ?? problems.unsupported(yield* checker.typeToString.gen(type));
}

function describeLiteral({ value }: LiteralType): Description | undefined {
  if (typeof value === "bigint") return leaf({ kind: "bigintLiteral", value: String(value) });
  // JSON has no infinity, and TypeScript sends a lone surrogate as three replacement characters.
  const isLost = typeof value === "number" ? !Number.isFinite(value) : /\uFFFD{3}/.test(String(value));
  return isLost ? undefined : leaf({ kind: "literal", value });
}

/** Whether it is free of type parameters. The constraint of `Uppercase<string>` would be any string. */
function* isFixedText(type: Type): Asking<boolean> {
  if (type.isStringMappingType()) return yield* isFixedText(yield* type.getTarget.gen());
  if (!type.isTemplateLiteralType() && !type.isIntersectionType())
    return !(type.flags & TypeFlags.Instantiable);
  for (const inner of yield* type.getTypes.gen()) if (!(yield* isFixedText(inner))) return false;
  return true;
}

/** Type parameters, what is computed from them, and patterns of strings, which may hold them. */
function* describeGeneric(
  checker: Checker,
  type: Type,
  isOptional: boolean,
  isBound: boolean,
): Asking<Description | undefined> {
  if (type.isIndexType()) {
    const keys = yield* keysOf(checker, yield* type.getTarget.gen());
    return keys.length > 0 ? unionOf(keys) : undefined;
  }
  // `NoInfer<T>` is one.
  if (type.isSubstitutionType()) return unionOf([yield* type.getBaseType.gen()], isOptional);
  const isText = type.isTemplateLiteralType() || type.isStringMappingType();
  const constraint =
    (isBound && isText) || (yield* isFixedText(type)) ? undefined : yield* constraintOf(checker, type);
  if (constraint !== undefined) return unionOf([constraint], isOptional);
  if (type.isTypeParameter()) return leaf({ kind: "int" });
  if (type.isTemplateLiteralType()) {
    const holes = yield* type.getTypes.gen();
    const parts: InnerType[] = [];
    for (const hole of holes) parts.push(yield* textPart(checker, hole));
    return { node: { kind: "template", texts: type.texts, holes: holes.map((_, i) => i) }, parts };
  }
  if (!type.isStringMappingType()) return undefined;
  const name = (yield* type.getSymbol.gen())?.name;
  const casing = CASINGS.find((one) => one === name);
  const parts = [yield* textPart(checker, yield* type.getTarget.gen())];
  return casing && { node: { kind: "cased", casing, of: 0 }, parts };
}

function* textPart(checker: Checker, type: Type): Asking<InnerType> {
  const isAny = type.flags & TypeFlags.Any && !type.isErrorType();
  return { type: isAny ? yield* checker.getStringType.gen() : type, step: "" };
}

function* describeIntersection(generics: Generics, type: IntersectionType): Asking<Description> {
  const { checker } = generics;
  if ((yield* checker.getReducedType.gen(type)).flags & TypeFlags.Never) return unionOf([]);
  const members = yield* type.getTypes.gen();
  const objects = members.filter(({ flags }) => flags & (TypeFlags.Object | TypeFlags.NonPrimitive));
  const primitives = members.filter(({ flags }) => flags & TypeFlags.Primitive);
  if (objects.length + primitives.length < members.length) {
    const constraint = yield* constraintOf(checker, type);
    const isEmpty = constraint?.isObjectType() && (yield* constraint.getProperties.gen()).length === 0;
    // `NonNullable<T>` is `T & {}`.
    if (constraint === undefined || isEmpty) return leaf({ kind: "int" });
    return unionOf([constraint]);
  }
  const marks = (yield* checker.getPropertiesOfType.gen(type)).map(markOf);
  const hasInts = marks.includes("int");
  if (primitives.length > 1) return problems.unsupported(yield* checker.typeToString.gen(type));
  if (primitives.length === 1) {
    const brand = yield* brandOf(checker, type, objects);
    const isAnyNumber = marks.includes("anyNumber") && primitives[0].flags & TypeFlags.Number;
    return { ...(isAnyNumber ? leaf({ kind: "anyNumber" }) : unionOf(primitives)), hasInts, brand };
  }
  const cores: Type[] = [];
  for (const member of objects) if (!(yield* isBrand(checker, member))) cores.push(member);
  const brand = yield* brandOf(
    checker,
    type,
    objects.filter((member) => !cores.includes(member)),
  );
  if (cores.length === 1) return { ...unionOf(cores), hasInts, brand };
  return { ...(yield* describeObject(generics, type, objects)), brand };
}

/** The type's name, if the members that no value will have make it more than a plain value can be. */
function* brandOf(checker: Checker, type: Type, phantoms: readonly Type[]): Asking<string | undefined> {
  for (const phantom of phantoms)
    if (!(yield* checker.getPropertiesOfType.gen(phantom)).every(isOptionalMember))
      return yield* checker.typeToString.gen(type);
  return undefined;
}
