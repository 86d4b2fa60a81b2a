// A key may fit several index signatures, or be a field as well. Its value must then have the types of them all.
import { type Checker, type IndexInfo, type Type, TypeFlags } from "typescript/sync";
import type { Field, IndexSignature } from "../schema.js";
import { type Asking, anyOf, type Description, type InnerType, type Level, unionOf } from "./description.js";
import { isMethod } from "./members.js";

const isNumeric = (name: string): boolean => String(Number(name)) === name;

/** Whether every key of the one type is a key of the other. */
function* isWithin(checker: Checker, key: Type, other: Type): Asking<boolean> {
  if (other.flags & TypeFlags.String) return true;
  if (key.isStringLiteralType() && other.flags & TypeFlags.Number) return isNumeric(key.value);
  return yield* checker.isTypeAssignableTo.gen(key, other);
}

function* hasOnlyFields(checker: Checker, type: Type): Asking<boolean> {
  if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return false;
  const members = yield* checker.getPropertiesOfType.gen(type);
  return (
    members.length > 0 &&
    !members.some(isMethod) &&
    (yield* checker.getIndexInfosOfType.gen(type)).length === 0
  );
}

function* mayOverlap(checker: Checker, field: Type, value: Type): Asking<boolean> {
  if (value.flags & TypeFlags.Never) return false;
  for (const member of field.isUnionType() ? yield* field.getTypes.gen() : [field]) {
    if (member.flags & TypeFlags.Undefined) continue;
    if (yield* checker.isTypeAssignableTo.gen(member, value)) return true;
    if (yield* checker.isTypeAssignableTo.gen(value, member)) return true;
    if ((yield* hasOnlyFields(checker, member)) && (yield* hasOnlyFields(checker, value))) return true;
  }
  return false;
}

/** An object's level. Outside an intersection, TypeScript has made sure that the fields fit the signatures. */
export function* withIndexes(
  checker: Checker,
  fields: readonly Field[],
  fieldParts: readonly InnerType[],
  all: readonly IndexInfo[],
  isIntersection: boolean,
): Asking<Level> {
  const signatures = all.filter(({ keyType }) => !(keyType.flags & TypeFlags.ESSymbolLike));
  const covering = function* (key: Type): Asking<IndexInfo[]> {
    const found: IndexInfo[] = [];
    for (const one of signatures) if (yield* isWithin(checker, key, one.keyType)) found.push(one);
    return found;
  };
  const parts = [...fieldParts];
  for (const { name, type: at } of isIntersection && signatures.length > 0 ? fields : []) {
    const also: Type[] = [];
    // `{ id: number } & Record<string, string>` is a common way to make an exception of one field.
    for (const { valueType } of yield* covering(yield* checker.getStringLiteralType.gen(name)))
      if (yield* mayOverlap(checker, parts[at].type, valueType)) also.push(valueType);
    parts[at] = { ...parts[at], also };
  }
  const firstKey = parts.length;
  const stepOf = (key: Type): string => (key.flags & TypeFlags.Number ? "[number]" : "[string]");
  parts.push(...signatures.map(({ keyType }) => ({ type: keyType, step: stepOf(keyType) })));
  const indexes: IndexSignature[] = [];
  for (const [at, own] of signatures.entries()) {
    const wider = signatures.length > 1 ? yield* covering(own.keyType) : [own];
    const also = wider.filter((one) => one !== own).map(({ valueType }) => valueType);
    const except = signatures.flatMap((one, i) => (wider.includes(one) ? [] : [firstKey + i]));
    const value =
      parts.push({ type: own.valueType, step: stepOf(own.keyType), declaration: own.declaration, also }) - 1;
    indexes.push({ key: firstKey + at, value, ...(except.length > 0 && { except }) });
  }
  return { node: { kind: "object", fields, indexes }, parts };
}

/** The fields of all the objects. A field that several have must have each of their types. */
function merged(levels: readonly Level[]): Level | undefined {
  const byName = new Map<string, InnerType>();
  for (const { node, parts } of levels) {
    if (node.kind !== "object" || node.indexes.length > 0) return undefined;
    for (const { name, type } of node.fields) {
      const [part, known] = [parts[type], byName.get(name)];
      const also = known && [...(known.also ?? []), part.type];
      byName.set(name, known ? { ...known, also, isOptional: known.isOptional && part.isOptional } : part);
    }
  }
  const fields = [...byName].map(
    ([name, { isOptional }], type): Field => ({ name, type, ...(isOptional && { optional: true }) }),
  );
  return { node: { kind: "object", fields, indexes: [] }, parts: [...byName.values()] };
}

/** The values that have all of several types. Where pun cannot work those out, it draws none. */
export function* describeOverlap(
  checker: Checker,
  { type, also = [], isOptional }: InnerType,
  describe: (type: Type) => Asking<Description>,
): Asking<Description> {
  const types = [type, ...also];
  const union = types.find((one) => one.isUnionType());
  if (union?.isUnionType()) {
    const at = types.indexOf(union);
    const choices = (yield* union.getTypes.gen()).map((member) => types.with(at, member));
    return anyOf(choices.map(([first, ...others]) => ({ type: first, also: others, step: "", isOptional })));
  }
  const narrowest = new Set(types);
  if (narrowest.size === 1) return unionOf([type], isOptional);
  const levels: Level[] = [];
  for (const one of narrowest) {
    const level = yield* describe(one);
    if ("problem" in level) return level;
    levels.push(level);
  }
  // Objects come first, since one is assignable to another whose optional fields it lacks.
  const object = merged(levels);
  if (object !== undefined) return object;
  for (const one of [...narrowest].reverse())
    for (const other of narrowest)
      if (
        other !== one &&
        (one.flags & TypeFlags.Any ||
          (!(other.flags & TypeFlags.Any) && (yield* checker.isTypeAssignableTo.gen(other, one))))
      )
        narrowest.delete(one);
  if (narrowest.size === 1) return unionOf([...narrowest], isOptional);
  const [first, ...others] = levels;
  if (!levels.every(({ node }) => node.kind === "array")) return unionOf([]);
  return { ...first, parts: [{ ...first.parts[0], also: others.map(({ parts }) => parts[0].type) }] };
}
