// Where in a type of plain data TypeScript's objection lies. What only the checker can see is no conflict: a string
// enum's value is as good as its member, a brand is not there at run time, and an absent field reads as `undefined`.
import { type Checker, ElementFlags, type Type, TypeFlags } from "typescript/sync";
import { hasSymbolKey, isOptional, stepTo } from "./members.js";

/** `given` and `wanted` are the types at `path`, which starts with a step such as `.plan`. */
export type Conflict = { readonly path: string; readonly given: Type; readonly wanted: Type } & (
  | { readonly kind: "value"; readonly member: Type }
  | { readonly kind: "missing"; readonly field: string }
);

/** Beyond these, the rest is taken to fit. */
const MOST_COMPARISONS = 20_000;
const MOST_DEPTH = 40;

const membersOf = (type: Type): readonly Type[] => (type.isUnionType() ? type.getTypes() : [type]);

const within = (step: string, conflict: Conflict | undefined): Conflict | undefined =>
  conflict && { ...conflict, path: step + conflict.path };

function first<T>(items: Iterable<T>, find: (item: T) => Conflict | undefined): Conflict | undefined {
  for (const item of items) {
    const conflict = find(item);
    if (conflict !== undefined) return conflict;
  }
  return undefined;
}

class Comparison {
  private readonly known = new Map<string, Conflict | undefined>();
  private readonly tags = new Map<Type, ReadonlyMap<string, string>>();
  private depth = 0;

  constructor(private readonly checker: Checker) {}

  of(given: Type, wanted: Type): Conflict | undefined {
    const key = `${given.id} ${wanted.id}`;
    if (this.known.has(key) || this.known.size > MOST_COMPARISONS || this.depth > MOST_DEPTH)
      return this.known.get(key);
    // A recursive type fits where it recurs, if it fits elsewhere.
    this.known.set(key, undefined);
    this.depth++;
    const conflict = this.checker.isTypeAssignableTo(given, wanted)
      ? undefined
      : this.ofUnions(given, wanted);
    this.depth--;
    this.known.set(key, conflict);
    return conflict;
  }

  private ofUnions(given: Type, wanted: Type): Conflict | undefined {
    const options = membersOf(wanted);
    const values = new Set(options.flatMap((one) => (one.isLiteralType() ? [one.value] : [])));
    const others = options.filter((one) => !one.isLiteralType());
    return first(membersOf(given), (member) => {
      if (member.isLiteralType() ? values.has(member.value) : this.checker.isTypeAssignableTo(member, wanted))
        return undefined;
      const here: Conflict = { kind: "value", path: "", given, wanted, member };
      const conflicts = others
        .filter((one) => this.tagsAgree(member, one))
        .map((one) => this.ofOne(member, one, here));
      if (conflicts.includes(undefined)) return undefined;
      const inner = conflicts.filter((one) => one !== here);
      const lacked = new Set(inner.map((one) => (one?.kind === "missing" ? one.path + one.field : one)));
      return lacked.size === 1 ? inner[0] : here;
    });
  }

  /** Whether two objects may be the same variant of a union: no field is one literal here and another there. */
  private tagsAgree(given: Type, wanted: Type): boolean {
    const others = this.tagsOf(wanted);
    return [...this.tagsOf(given)].every(([name, value]) => (others.get(name) ?? value) === value);
  }

  private tagsOf(type: Type): ReadonlyMap<string, string> {
    const known = this.tags.get(type);
    if (known !== undefined) return known;
    const fields = type.isObjectType() || type.isIntersectionType() ? type.getProperties() : [];
    const types = fields.length > 0 ? this.checker.getTypeOfSymbol(fields) : [];
    const tags = new Map(
      types.flatMap((one, i) => (one.isStringLiteralType() ? [[fields[i].name, one.value]] : [])),
    );
    this.tags.set(type, tags);
    return tags;
  }

  private ofOne(given: Type, wanted: Type, here: Conflict): Conflict | undefined {
    const { checker } = this;
    if (checker.isTypeAssignableTo(given, wanted)) return undefined;
    if (wanted.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index)) {
      const constraint = checker.getBaseConstraintOfType(wanted);
      return constraint && this.of(given, constraint);
    }
    if (wanted.isIntersectionType()) {
      const core = wanted
        .getTypes()
        .find((one) => one.flags & TypeFlags.Primitive || checker.isArrayType(one));
      if (core !== undefined) return this.of(given, core);
    }
    if (!given.isObjectType() || !(wanted.isObjectType() || wanted.isIntersectionType())) return here;
    const [isList, wantsList] = [given, wanted].map(
      (type) => checker.isArrayType(type) || type.isTupleType(),
    );
    if (isList) return wantsList ? this.ofLists(given, wanted, here) : here;
    return wantsList || wanted.getCallSignatures().length > 0 ? here : this.ofObjects(given, wanted, here);
  }

  private ofLists(given: Type, wanted: Type, here: Conflict): Conflict | undefined {
    const [own, other] = [given, wanted].map((type) =>
      type.isTypeReference() ? this.checker.getTypeArguments(type) : [],
    );
    const stepAt = (i: number): string => (given.isTupleType() ? `[${i}]` : "[number]");
    if (!wanted.isTupleType()) return first(own.keys(), (i) => within(stepAt(i), this.of(own[i], other[0])));
    const { elementFlags } = wanted.getTarget();
    const least = elementFlags.filter((flags) => flags & ElementFlags.Required).length;
    const isOpen = elementFlags.some((flags) => flags & ElementFlags.Variable);
    if (!given.isTupleType() || own.length < least || (own.length > other.length && !isOpen)) return here;
    const last = elementFlags.length - 1;
    return first(own.keys(), (i) => within(stepAt(i), this.of(own[i], other[Math.min(i, last)])));
  }

  private ofObjects(given: Type, wanted: Type, here: Conflict): Conflict | undefined {
    const { checker } = this;
    const own = new Map(given.getProperties().map((field) => [field.name, field]));
    const fields = wanted.getProperties().filter((field) => !hasSymbolKey(field));
    const missing = fields.find((field) => !isOptional(field) && !own.has(field.name));
    if (missing !== undefined)
      return { kind: "missing", path: "", given: here.given, wanted: here.wanted, field: missing.name };
    const indexed = wanted.getStringIndexType();
    const shared = fields.filter(({ name }) => own.has(name));
    // It has none of the fields that are looked at, or the type asks for a method such as an iterator.
    if (shared.length === 0 && indexed === undefined && wanted.getProperties().length > 0) return here;
    const wantedFields = new Map(shared.map((field) => [field.name, field]));
    return first(own.values(), (field) => {
      const other = wantedFields.get(field.name);
      const type = checker.getTypeOfSymbol(field);
      if (other !== undefined)
        return within(stepTo(field.name), this.of(type, checker.getTypeOfSymbol(other)));
      return (
        indexed &&
        within(stepTo(field.name), this.of(isOptional(field) ? type.getNonNullableType() : type, indexed))
      );
    });
  }
}

export const conflictOf = (checker: Checker, given: Type, wanted: Type): Conflict | undefined =>
  new Comparison(checker).of(given, wanted);
