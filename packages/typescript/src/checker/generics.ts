// Types that are computed from type parameters. In `set<K extends keyof V>(key: K, value: V[K])`, the key decides the
// type of the value. So such a signature is read once for each member of K's constraint. TypeScript cannot be asked
// to put a type in a parameter's place, and so that is done here.
import {
  type Checker,
  type ConditionalType,
  type IndexedAccessType,
  type MappedType,
  type Type,
  TypeFlags,
} from "typescript/sync";
import type { Asking, Bindings } from "./description.js";

export interface Generics {
  readonly checker: Checker;
  readonly bindings: Bindings;
  /** Gains each type parameter that is found to decide another type. */
  readonly deciding: Set<Type>;
}

/** Missing where it cannot be worked out. */
type Members = Asking<Type[] | undefined>;

function* flatMapped<T>(items: readonly T[] | undefined, each: (item: T) => Members): Members {
  const all: Type[] = [];
  for (const item of items ?? []) {
    const members = yield* each(item);
    if (members === undefined) return undefined;
    all.push(...members);
  }
  return items && [...new Set(all)];
}

/** The type parameters that a type is computed from. Those inside an object type are met when that is unfolded. */
export function* typeParametersIn(type: Type): Asking<Type[]> {
  if (type.isTypeParameter()) return [type];
  let inner: readonly Type[] = [];
  if (type.isIndexType() || type.isStringMappingType()) inner = [yield* type.getTarget.gen()];
  else if (type.isIntersectionType() || type.isTemplateLiteralType()) inner = yield* type.getTypes.gen();
  else if (type.isIndexedAccessType())
    inner = [yield* type.getObjectType.gen(), yield* type.getIndexType.gen()];
  else if (type.isConditionalType()) inner = [yield* type.getCheckType.gen()];
  else if (type.isMappedType()) inner = [yield* type.getConstraintType.gen()];
  return (yield* flatMapped(inner, typeParametersIn)) ?? [];
}

/** `Record<K, V>` has no fields and no index signature while `K` is a type parameter. */
export function* isGenericRecord(type: MappedType): Asking<boolean> {
  const keys = yield* type.getConstraintType.gen();
  return !keys.isIndexType() && (yield* typeParametersIn(keys)).length > 0;
}

/** What a type that depends on a type parameter is known to be, if anything. */
export function* constraintOf(checker: Checker, type: Type): Asking<Type | undefined> {
  const constraint = type.isTypeParameter()
    ? yield* checker.getConstraintOfTypeParameter.gen(type)
    : yield* checker.getBaseConstraintOfType.gen(type);
  const isVague = constraint && constraint.flags & TypeFlags.AnyOrUnknown && !constraint.isErrorType();
  return isVague || constraint === type ? undefined : constraint;
}

/** The constraint of `keyof T` is any key at all, and only those of T's constraint are sure to fit. */
export function* keysOf(checker: Checker, type: Type): Asking<Type[]> {
  const target = yield* checker.getApparentType.gen(type);
  const keys: Type[] = [];
  for (const { name, escapedName } of yield* checker.getPropertiesOfType.gen(target))
    if (!escapedName.startsWith("__@")) keys.push(yield* checker.getStringLiteralType.gen(name));
  for (const { keyType } of yield* checker.getIndexInfosOfType.gen(target)) keys.push(keyType);
  return keys;
}

/** The members of the union that a type comes to. `decides` says that another type is computed from them. */
export function* membersOf(generics: Generics, type: Type, decides = false): Members {
  const { checker, bindings, deciding } = generics;
  const inner = (one: Type): Members => membersOf(generics, one, decides);
  if (type.isUnionType()) return yield* flatMapped(yield* type.getTypes.gen(), inner);
  if (type.isSubstitutionType()) return yield* inner(yield* type.getBaseType.gen());
  if (type.isIndexedAccessType()) return yield* accessed(generics, type);
  if (type.isConditionalType()) return yield* branchesOf(generics, type);
  if (type.isTypeParameter()) {
    if (decides && bindings.has(type)) deciding.add(type);
    const known = bindings.get(type) ?? (yield* constraintOf(checker, type));
    return known === undefined ? [type] : yield* inner(known);
  }
  if (type.isIndexType()) {
    const targets = yield* inner(yield* type.getTarget.gen());
    return yield* keysOf(checker, targets?.length === 1 ? targets[0] : yield* type.getTarget.gen());
  }
  if (!type.isIntersectionType()) return type.flags & TypeFlags.Never ? [] : [type];
  const pieces = yield* type.getTypes.gen();
  const generic = pieces.find(({ flags }) => flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index));
  if (generic === undefined) return [type];
  return yield* flatMapped(yield* inner(generic), function* (member) {
    for (const piece of pieces) {
      if (piece === generic || (yield* fits(generics, member, piece))) continue;
      // Two different literals have nothing in common. Other types may.
      return member.flags & TypeFlags.Unit ? [] : undefined;
    }
    return [member];
  });
}

function* accessed(generics: Generics, type: IndexedAccessType): Members {
  const { checker } = generics;
  const keys = yield* membersOf(generics, yield* type.getIndexType.gen(), true);
  return yield* flatMapped(yield* membersOf(generics, yield* type.getObjectType.gen(), true), (object) =>
    flatMapped(keys, function* (key) {
      if (object.isMappedType() && (yield* isGenericRecord(object))) {
        const bindings = new Map(generics.bindings).set(yield* object.getTypeParameter.gen(), key);
        return yield* membersOf({ ...generics, bindings }, yield* object.getTemplateType.gen());
      }
      const target = yield* checker.getApparentType.gen(object);
      let found = key.isLiteralType()
        ? yield* checker.getTypeOfPropertyOfType.gen(target, String(key.value))
        : undefined;
      for (const { keyType, valueType } of found ? [] : yield* checker.getIndexInfosOfType.gen(target))
        if (yield* checker.isTypeAssignableTo.gen(key, keyType)) found = valueType;
      return found && (yield* membersOf(generics, found));
    }),
  );
}

function* branchesOf(generics: Generics, type: ConditionalType): Members {
  const target = yield* type.getExtendsType.gen();
  if (/\binfer /.test(yield* generics.checker.typeToString.gen(target))) return undefined;
  const checked = yield* type.getCheckType.gen();
  return yield* flatMapped(yield* membersOf(generics, checked, true), function* (member) {
    const holds = yield* fits(generics, member, target);
    const branch = yield* (holds ? type.getTrueType : type.getFalseType).gen();
    const narrowed =
      checked.isTypeParameter() && member !== checked
        ? new Map(generics.bindings).set(checked, member)
        : generics.bindings;
    return yield* membersOf({ ...generics, bindings: narrowed }, branch);
  });
}

/** Assignability, where type parameters may stand in the fields or the elements, as in `Extract<Action, { type: K }>`. */
function* fits(generics: Generics, given: Type, wanted: Type, depth = 0): Asking<boolean> {
  const { checker } = generics;
  const options = (yield* membersOf(generics, wanted, true)) ?? [wanted];
  for (const member of (yield* membersOf(generics, given, true)) ?? [given]) {
    // A type parameter with no constraint is drawn as a number.
    const own = member.isTypeParameter() ? yield* checker.getNumberType.gen() : member;
    let isFound = options.includes(member);
    for (const option of options)
      isFound ||=
        (yield* checker.isTypeAssignableTo.gen(own, option)) ||
        (depth < 2 && (yield* partsFit(generics, own, option, depth + 1)));
    if (!isFound) return false;
  }
  return true;
}

function* partsFit(generics: Generics, given: Type, wanted: Type, depth: number): Asking<boolean> {
  const { checker } = generics;
  if (!wanted.isObjectType() || given.flags & TypeFlags.Primitive) return false;
  const all = yield* checker.getPropertiesOfType.gen(wanted);
  const fields = wanted.isTupleType() ? all.filter(({ name }) => /^(?:\d+|length)$/.test(name)) : all;
  for (const field of fields) {
    const own = yield* checker.getTypeOfPropertyOfType.gen(given, field.name);
    if (own === undefined || !(yield* fits(generics, own, yield* checker.getTypeOfSymbol.gen(field), depth)))
      return false;
  }
  return fields.length > 0;
}

const MOST_CASES = 2_000;

/** Each choice of a signature's type arguments, unless there are too many. `free` is for those with no constraint. */
export function* casesOf(
  generics: Generics,
  parameters: readonly Type[],
  free?: Type,
): Asking<Bindings[] | undefined> {
  let cases = [new Map([...generics.bindings, ...parameters.map((one) => [one, undefined] as const)])];
  for (const parameter of parameters) {
    const constraint = yield* constraintOf(generics.checker, parameter);
    const next: typeof cases = [];
    for (const bindings of cases) {
      const isSplit = constraint !== undefined && generics.deciding.has(parameter);
      const members = isSplit ? yield* membersOf({ ...generics, bindings }, constraint, true) : undefined;
      for (const member of members ?? [constraint ? undefined : free])
        next.push(new Map(bindings).set(parameter, member));
      if (next.length > MOST_CASES) return undefined;
    }
    cases = next;
  }
  return cases;
}
