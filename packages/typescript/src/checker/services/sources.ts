// The places in the results of a type's methods.
import { type Checker, type Symbol as Member, type Type, TypeFlags } from "typescript/sync";
import type { Guard, Source, Step } from "../../services.js";
import type { Opened } from "../compiler.js";
import type { Asking } from "../description.js";
import { hasSymbolKey, isMethod, isOptional, isPrivate, isStandard } from "../members.js";

/** `{ ok, value: { rows: [{ owner: { id } }] } }` takes five steps. */
const MOST_STEPS = 5;
/** Deeper places are left out once a method has so many. */
const MOST_SOURCES = 60;

export interface TypedSource {
  readonly source: Source;
  readonly type: Type;
}

interface Part {
  readonly key?: string | number;
  readonly type: Type;
}

interface Alternative {
  readonly type: Type;
  readonly guard: Guard;
}

const KINDS = [
  [TypeFlags.StringLike, "string"],
  [TypeFlags.NumberLike, "number"],
  [TypeFlags.BigIntLike, "bigint"],
  [TypeFlags.ESSymbolLike, "symbol"],
] as const;

/** Gives nothing for a type that is never worth passing on, such as `boolean`, or of which nothing is known. */
export function* kindOf(checker: Checker, type: Type): Asking<Guard["is"] | undefined> {
  const pieces = type.isIntersectionType() ? yield* type.getTypes.gen() : [type];
  const primitive = KINDS.find(([flag]) => pieces.some(({ flags }) => flags & flag));
  if (primitive) return primitive[1];
  if (!pieces.every(({ flags }) => flags & TypeFlags.Object)) return undefined;
  if ((yield* type.getCallSignatures.gen()).length > 0) return "function";
  return type.isTupleType() || (yield* checker.isArrayType.gen(type)) ? "array" : "object";
}

function* guardAmong(checker: Checker, type: Type, others: readonly Type[]): Asking<Guard> {
  const required = (yield* checker.getPropertiesOfType.gen(type)).filter(
    (member) => !isOptional(member) && !hasSymbolKey(member) && !member.escapedName.startsWith("__#"),
  );
  const types = required.length > 0 ? yield* checker.getTypeOfSymbol.gen(required) : [];
  const tags = required.flatMap(({ name }, at) => {
    const one = types[at];
    return one.isLiteralType() && typeof one.value !== "bigint" ? [[name, one.value] as const] : [];
  });
  const keys = new Set<string>();
  for (const other of others) {
    const names = (yield* checker.getPropertiesOfType.gen(other)).map(({ name }) => name);
    const own = required.find(({ name }) => !names.includes(name));
    if (own) keys.add(own.name);
  }
  return { is: "object", tags, keys: [...keys] };
}

function* alternativesOf(checker: Checker, type: Type): Asking<Alternative[]> {
  const all: Alternative[] = [];
  for (const one of type.isUnionType() ? yield* type.getTypes.gen() : [type]) {
    // A literal is drawn as easily as it is returned.
    const is = one.isLiteralType() ? undefined : yield* kindOf(checker, one);
    if (is) all.push({ type: one, guard: { is } });
  }
  const objects = all.filter(({ guard }) => guard.is === "object").map((one) => one.type);
  const alternatives: Alternative[] = [];
  for (const one of all) {
    const others = objects.filter((other) => other !== one.type);
    if (one.guard.is === "object" && others.length > 0)
      alternatives.push({ ...one, guard: yield* guardAmong(checker, one.type, others) });
    // Nothing in a value tells two brands of one primitive apart.
    else if (all.every((other) => other === one || other.guard.is !== one.guard.is)) alternatives.push(one);
  }
  return alternatives;
}

function* partsOf(checker: Checker, { type, guard }: Alternative): Asking<Part[]> {
  if (guard.is === "array" && type.isTypeReference()) {
    const types = yield* checker.getTypeArguments.gen(type);
    if (!type.isTupleType()) return [{ type: types[0] }];
    const { fixedLength } = yield* type.getTarget.gen();
    return types.slice(0, fixedLength).map((one, key) => ({ key, type: one }));
  }
  if (guard.is !== "object") return [];
  const fields: Member[] = [];
  for (const member of yield* checker.getPropertiesOfType.gen(type))
    if (!(isMethod(member) || hasSymbolKey(member) || isStandard(member) || (yield* isPrivate(member))))
      fields.push(member);
  const types = fields.length > 0 ? yield* checker.getTypeOfSymbol.gen(fields) : [];
  return fields.map(({ name }, at) => ({ key: name, type: types[at] }));
}

function* sourcesOfMethod(checker: Checker, member: Member): Asking<TypedSource[]> {
  const method = yield* checker.getNonNullableType.gen(yield* checker.getTypeOfSymbol.gen(member));
  const results = new Set<Type>();
  for (const signature of yield* method.getCallSignatures.gen()) {
    const result = yield* checker.getAwaitedType.gen(yield* signature.getReturnType.gen());
    if (result) results.add(result);
  }
  const found: (TypedSource & { readonly outer: readonly Type[] })[] = [];
  for (const result of results)
    for (const { type, guard } of yield* alternativesOf(checker, result))
      found.push({ source: { method: member.name, guard, steps: [] }, type, outer: [] });
  for (const { source, type, outer } of found) {
    if (found.length >= MOST_SOURCES || source.steps.length >= MOST_STEPS) break;
    if (outer.includes(type)) continue;
    for (const { key, type: part } of yield* partsOf(checker, { type, guard: guardOf(source) }))
      for (const { type: inner, guard } of yield* alternativesOf(checker, part)) {
        const step: Step = key === undefined ? { guard } : { key, guard };
        found.push({
          source: { ...source, steps: [...source.steps, step] },
          type: inner,
          outer: [...outer, type],
        });
      }
  }
  return found;
}

/** This is the guard of the value at the source's end. */
export const guardOf = ({ guard, steps }: Source): Guard => steps.at(-1)?.guard ?? guard;

export function sourcesOf({ api, checker }: Opened, owner: Type): TypedSource[] {
  const members = checker.getPropertiesOfType(owner).filter((member) => !hasSymbolKey(member));
  const hidden = api.batch(...members.map(isPrivate));
  return api
    .batch(...members.filter((_, at) => !hidden[at]).map((one) => sourcesOfMethod(checker, one)))
    .flat();
}
