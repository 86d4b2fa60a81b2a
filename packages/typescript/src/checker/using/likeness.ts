// Whether what a member makes is the type that is wanted. To be assignable is not enough: every error class is
// assignable to every other, and two types with the same fields may have been given different names for a reason.
import * as is from "typescript/ast/is";
import { type Checker, type Symbol as Name, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import { isOptional, isStandard } from "../members.js";
import { isInPackage } from "../paths.js";
import type { Maker } from "./makers.js";

export interface Profile {
  readonly sort: "vague" | "narrowed" | "primitive" | "brand" | "container" | "instance" | "object";
  /** This is the class, interface or alias that the user knows it by. */
  readonly name: Name | undefined;
  /** Any code might return such a type, as it might a `string` or a `Date`, without meaning to make one. */
  readonly isCommon: boolean;
  readonly keys: readonly string[];
}

/** "renamed" is a type with the same structure and another name. */
export type Fit = "identical" | "fitting" | "renamed";

const isMark = (key: string): boolean => key.startsWith("__@pun");

const keysOf = (type: Type): string[] => type.getProperties().map(({ escapedName }) => escapedName);

function sortOf(type: Type, symbol: Name | undefined): Profile["sort"] {
  if (type.isIntersectionType()) {
    const pieces = type.getTypes();
    const cores = pieces.filter((piece) => !piece.isObjectType() || !keysOf(piece).some(isMark));
    if (cores.length === 1) return "narrowed";
    return pieces.some(({ flags }) => flags & TypeFlags.Primitive) ? "brand" : "object";
  }
  if (!type.isObjectType())
    return type.flags & TypeFlags.Primitive || type.isUnionType() ? "primitive" : "vague";
  if (
    type.isTupleType() ||
    (symbol && isStandard(symbol) && type.isTypeReference() && !type.isClassOrInterface())
  )
    return "container";
  const isClass = symbol && symbol.flags & (SymbolFlags.Class | SymbolFlags.Variable);
  return isClass && (type.isTypeReference() || type.isClassOrInterface()) ? "instance" : "object";
}

function profileOf(type: Type): Profile {
  const [symbol, alias] = [type.getSymbol(), type.getAliasSymbol()];
  const sort = sortOf(type, symbol);
  const isDeclared =
    symbol && symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface) && !isStandard(symbol);
  // A package's generic alias only computes a type, as a schema library's does.
  const isComputed =
    alias &&
    (isStandard(alias) ||
      (alias.declarations.some(({ path }) => isInPackage(path)) && type.getAliasTypeArguments().length > 0));
  const name = isDeclared ? symbol : isComputed ? undefined : alias;
  const keys = sort === "object" || sort === "instance" ? keysOf(type) : [];
  const isCommon = sort !== "brand" && name === undefined && (sort !== "object" || keys.length === 0);
  return { sort, name, isCommon, keys };
}

export class Likeness {
  private readonly profiles = new Map<Type, Profile>();

  constructor(private readonly checker: Checker) {}

  profile(type: Type): Profile {
    const profile = this.profiles.get(type) ?? profileOf(type);
    this.profiles.set(type, profile);
    return profile;
  }

  fit(made: Type, wanted: Type, maker: Maker): Fit | undefined {
    const [own, other] = [this.profile(made), this.profile(wanted)];
    if (other.sort === "vague" || other.sort === "narrowed" || (maker.isIncidental && other.isCommon))
      return undefined;
    if (made === wanted) return "identical";
    if (other.sort === "instance" || (other.sort === "object" && own.sort === "instance"))
      return this.isInstanceOf(made, wanted, maker) ? "fitting" : undefined;
    if (own.sort !== other.sort || own.sort === "primitive") return undefined;
    if (own.sort === "brand") return this.areEquivalent(made, wanted) ? "fitting" : undefined;
    if (own.sort === "object" && this.hasMethods(wanted))
      return this.checker.isTypeAssignableTo(made, wanted) ? "fitting" : undefined;
    const isAlike =
      own.sort === "container"
        ? this.holdTheSame(made, wanted, maker)
        : this.haveTheSameFields(made, wanted, maker);
    if (!isAlike || !this.checker.isTypeAssignableTo(made, wanted)) return undefined;
    if (own.name === undefined || own.name === other.name) return "fitting";
    // A function that returns a `Sorted` is likely to take a type that differs from that only in name.
    return maker.by !== "function" && this.areEquivalent(made, wanted) ? "renamed" : undefined;
  }

  private areEquivalent(one: Type, other: Type): boolean {
    return this.checker.isTypeAssignableTo(one, other) && this.checker.isTypeAssignableTo(other, one);
  }

  private hasMethods(type: Type): boolean {
    const required = type.getProperties().filter((member) => !isOptional(member));
    return required.some((member) => this.checker.getTypeOfSymbol(member).getCallSignatures().length > 0);
  }

  /** A class stands for an interface of plain data only if it implements that, and is listed by name. */
  private isInstanceOf(made: Type, wanted: Type, { isIncidental }: Maker): boolean {
    const { sort, name } = this.profile(wanted);
    const ancestor = sort === "instance" ? wanted.getSymbol() : name;
    const isRelated =
      sort === "instance"
        ? this.descends(made, ancestor)
        : this.hasMethods(wanted) || (!isIncidental && this.descends(made, ancestor));
    return isRelated && this.checker.isTypeAssignableTo(made, wanted);
  }

  private descends(type: Type, ancestor: Name | undefined, seen = new Set<Type>()): boolean {
    if (ancestor === undefined || seen.has(type)) return false;
    seen.add(type);
    if (type.isIntersectionType()) return type.getTypes().some((one) => this.descends(one, ancestor, seen));
    const symbol = type.getSymbol();
    if (symbol === ancestor || type.getAliasSymbol() === ancestor) return true;
    return (symbol?.declarations ?? []).some((handle) => {
      const node = handle.resolve();
      if (
        !node ||
        !(is.isClassDeclaration(node) || is.isClassExpression(node) || is.isInterfaceDeclaration(node))
      )
        return false;
      return (node.heritageClauses ?? []).some(({ types }) =>
        types.some((base) => this.descends(this.checker.getTypeAtLocation(base), ancestor, seen)),
      );
    });
  }

  /** A `number[]` is assignable to an `Int[]`, and is still not one. */
  private holdTheSame(made: Type, wanted: Type, maker: Maker, depth = 0): boolean {
    const [own, other] = [made, wanted].map((one) =>
      one.isTypeReference() ? this.checker.getTypeArguments(one) : [],
    );
    const holds = (one: Type, at: number): boolean => {
      if (one === other[at]) return true;
      if (one.isUnionType()) return this.areEquivalent(one, other[at]);
      if (this.profile(one).sort !== "container") return this.fit(one, other[at], maker) !== undefined;
      return depth < 5 && this.holdTheSame(one, other[at], maker, depth + 1);
    };
    return own.length === other.length && own.every(holds);
  }

  /** A member that is listed by name may leave optional fields out. */
  private haveTheSameFields(made: Type, wanted: Type, { isIncidental, by }: Maker): boolean {
    const [own, other] = [this.profile(made), this.profile(wanted)];
    if (isIncidental && by === "function" && other.name === undefined) return false;
    if (isIncidental && this.hasNarrowerField(wanted, made)) return false;
    if (own.keys.length === 0) return other.keys.length === 0 && this.haveTheSameIndexes(made, wanted);
    return (
      own.keys.every((key) => other.keys.includes(key)) &&
      (!isIncidental || own.keys.length === other.keys.length)
    );
  }

  private hasNarrowerField(wanted: Type, made: Type): boolean {
    return wanted.getProperties().some(({ name }) => {
      const [other, own] = [wanted, made].map((one) => this.checker.getTypeOfPropertyOfType(one, name));
      return other && own !== other && this.profile(other.getNonNullableType()).sort === "narrowed";
    });
  }

  private haveTheSameIndexes(made: Type, wanted: Type): boolean {
    const [own, other] = [made, wanted].map((one) => this.checker.getIndexInfosOfType(one));
    return (
      own.length === other.length &&
      own.every(
        ({ valueType }, at) => this.profile(valueType).sort === this.profile(other[at].valueType).sort,
      ) &&
      this.areEquivalent(made, wanted)
    );
  }
}
