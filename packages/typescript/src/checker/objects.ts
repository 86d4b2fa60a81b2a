// Object types: the built-in ones that pun can make, and plain data.
import { SyntaxKind } from "typescript/ast";
import * as is from "typescript/ast/is";
import {
  type Checker,
  ElementFlags,
  type MappedType,
  type Symbol as Member,
  SymbolFlags,
  type TupleTypeReference,
  type Type,
  TypeFlags,
} from "typescript/sync";
import { BINARY_NAMES, type Field, type IndexSignature, type TupleElement } from "../schema.js";
import { type Asking, type Description, type InnerType, leaf, unionOf } from "./description.js";
import { describeFunction } from "./functions.js";
import { isDeclarationFile, isInPackage, isStandardLibrary } from "./paths.js";
import * as problems from "./problems.js";

export const isOptional = ({ flags }: Member): boolean => (flags & SymbolFlags.Optional) !== 0;
export const hasSymbolKey = ({ escapedName }: Member): boolean => escapedName.startsWith("__@");
const isStandard = ({ declarations }: Member): boolean =>
  declarations.some(({ path }) => isStandardLibrary(path));

/** A mapped type turns a method into a field, but keeps its declaration. */
const isMethod = ({ declarations }: Member): boolean =>
  declarations.some(
    ({ kind }) => kind === SyntaxKind.MethodSignature || kind === SyntaxKind.MethodDeclaration,
  );

/** The marks that `pun-lang/test` puts on `Int`, `Ints` and `AnyNumber`. */
export function markOf({ escapedName }: Member): "int" | "anyNumber" | undefined {
  if (escapedName.startsWith("__@punInt@")) return "int";
  return escapedName.startsWith("__@punAnyNumber@") ? "anyNumber" : undefined;
}

/** Whether a member of an intersection asks for nothing that is there when the code runs. */
export function* isBrand(checker: Checker, type: Type): Asking<boolean> {
  const members = yield* checker.getPropertiesOfType.gen(type);
  return (
    members.every((member) => hasSymbolKey(member) && !isMethod(member)) &&
    (yield* checker.getIndexInfosOfType.gen(type)).length === 0 &&
    (yield* type.getCallSignatures.gen()).length === 0
  );
}

/** `pieces` are the members of an intersection, or else the type alone. */
export function* describeObject(checker: Checker, type: Type, pieces: readonly Type[]): Asking<Description> {
  if (type.isTupleType()) return yield* describeTuple(checker, type);
  const builtIn = yield* describeBuiltIn(checker, type);
  if (builtIn !== undefined) return builtIn;
  for (const piece of pieces) {
    const problem = yield* problemOf(checker, piece);
    if (problem !== undefined) return problem;
  }
  const members = yield* checker.getPropertiesOfType.gen(type);
  if (members.some(isMethod) && (yield* checker.isArrayLikeType.gen(type))) {
    const array = yield* describeArrayLike(checker, type, members);
    if (array !== undefined) return array;
  }
  const record = type.isMappedType() && members.length === 0 && (yield* describeGenericRecord(checker, type));
  if (record) return record;
  const signatures = yield* type.getCallSignatures.gen();
  const isCallable = signatures.length > 0 || (yield* type.getConstructSignatures.gen()).length > 0;
  if (!isCallable) return yield* describePlain(checker, type, members);
  return signatures.length > 0 && members.every(isOptional)
    ? yield* describeFunction(checker, signatures)
    : problems.unsupported(yield* checker.typeToString.gen(type));
}

function* describeBuiltIn(checker: Checker, type: Type): Asking<Description | undefined> {
  const symbol = yield* type.getSymbol.gen();
  if (symbol === undefined) return undefined;
  const { name, declarations } = symbol;
  if (name === "Buffer" && declarations.some(({ path }) => isInPackage(path)))
    return leaf({ kind: "binary", name });
  if (!isStandard(symbol)) return undefined;
  const binary = BINARY_NAMES.find((one) => one === name);
  if (binary !== undefined) return leaf({ kind: "binary", name: binary });
  if (name === "Date") return leaf({ kind: "date" });
  if (type.isMappedType() && (yield* type.getAliasSymbol.gen())?.name === "Readonly") {
    // Seen through the mapping, a Date or a Map would be only an object with methods.
    const [inner] = yield* type.getAliasTypeArguments.gen();
    return inner && unionOf([inner]);
  }
  const types = type.isTypeReference() ? yield* checker.getTypeArguments.gen(type) : [];
  const parts = (...steps: string[]): InnerType[] => steps.map((step, i) => ({ type: types[i], step }));
  switch (name) {
    case "Array":
    case "ReadonlyArray":
    case "ArrayLike":
      return { node: { kind: "array", element: 0 }, parts: parts("[number]") };
    case "Set":
    case "ReadonlySet":
      return { node: { kind: "set", element: 0 }, parts: parts(".values()") };
    case "Map":
    case "ReadonlyMap":
      return { node: { kind: "map", key: 0, value: 1 }, parts: parts(".keys()", ".values()") };
    case "Promise":
    case "PromiseLike":
      return { node: { kind: "promise", value: 0 }, parts: parts("") };
    default:
      return undefined;
  }
}

/** A class, or a type made from one that does not resolve, where TypeScript goes on with fields missing. */
function* problemOf(checker: Checker, type: Type): Asking<problems.RefusalReason | undefined> {
  const symbol = yield* type.getSymbol.gen();
  if (symbol?.name === "Array" && isStandard(symbol)) return undefined;
  if (symbol !== undefined && symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface)) {
    // The library declares a class as an interface and a variable.
    const isClass =
      symbol.flags & SymbolFlags.Class || (symbol.flags & SymbolFlags.Variable && isStandard(symbol));
    if (isClass && (type.isTypeReference() || type.isClassOrInterface()))
      return problems.instance(symbol.name);
    for (const handle of symbol.declarations) {
      const node = isInPackage(handle.path) ? undefined : yield* handle.resolve.gen();
      if (node === undefined || !is.isInterfaceDeclaration(node)) continue;
      for (const clause of node.heritageClauses ?? [])
        for (const base of clause.types)
          if ((yield* checker.getTypeAtLocation.gen(base)).isErrorType())
            return problems.unresolved(base.getText());
    }
  }
  const broken = (yield* type.getAliasTypeArguments.gen()).find((argument) => argument.isErrorType());
  return broken && problems.unresolved(yield* checker.typeToString.gen(type));
}

function* describeTuple(checker: Checker, type: TupleTypeReference): Asking<Description> {
  const { elementFlags } = yield* type.getTarget.gen();
  if (elementFlags.some((flags) => flags & ElementFlags.Variadic))
    return problems.unsupported(yield* checker.typeToString.gen(type));
  const types = yield* checker.getTypeArguments.gen(type);
  const elements = elementFlags.map((flags, i): TupleElement => {
    if (flags & ElementFlags.Rest) return { type: i, rest: true };
    return flags & ElementFlags.Optional ? { type: i, optional: true } : { type: i };
  });
  const parts = elements.map(({ optional, rest }, i) => ({
    type: types[i],
    step: rest ? "[number]" : `[${i}]`,
    isOptional: optional,
  }));
  return { node: { kind: "tuple", elements }, parts };
}

/** What extends an array, if it adds nothing but first elements, as in `T[] & { 0: T }`. */
function* describeArrayLike(
  checker: Checker,
  type: Type,
  members: readonly Member[],
): Asking<Description | undefined> {
  const isOfArray = (member: Member): boolean =>
    member.declarations.length > 0 &&
    member.declarations.every(({ path }) =>
      isMethod(member) ? isDeclarationFile(path) : isStandardLibrary(path),
    ) &&
    (isMethod(member) || member.name === "length");
  const added = members.filter(
    (member) => !isOptional(member) && !hasSymbolKey(member) && !isOfArray(member),
  );
  const element = yield* type.getNumberIndexType.gen();
  if (element === undefined || added.some(({ name }, i) => name !== String(i))) return undefined;
  const first = added.length > 0 ? yield* checker.getTypeOfSymbol.gen(added) : [];
  const parts = [
    ...first.map((one, i) => ({ type: one, step: `[${i}]` })),
    { type: element, step: "[number]" },
  ];
  if (first.length === 0) return { node: { kind: "array", element: 0 }, parts };
  const elements = parts.map(
    (_, i): TupleElement => (i < first.length ? { type: i } : { type: i, rest: true }),
  );
  return { node: { kind: "tuple", elements }, parts };
}

/** `Record<K, V>` has no fields and no index signature while `K` is a type parameter. */
function* describeGenericRecord(checker: Checker, type: MappedType): Asking<Description | undefined> {
  const parameter = yield* type.getConstraintType.gen();
  if (!parameter.isTypeParameter() || (yield* type.getNameType.gen()) !== undefined) return undefined;
  const constraint = (yield* checker.getBaseConstraintOfType.gen(parameter)) ?? parameter;
  const keys = constraint.isUnionType() ? yield* constraint.getTypes.gen() : [constraint];
  const fields = keys.flatMap((key) => (key.isLiteralType() ? { name: String(key.value), type: 0 } : []));
  const open = keys.filter(({ flags }) => !(flags & (TypeFlags.Literal | TypeFlags.ESSymbolLike)));
  const types = [yield* type.getTemplateType.gen(), ...open];
  return {
    node: { kind: "object", fields, indexes: open.map((_, i) => ({ key: i + 1, value: 0 })) },
    parts: types.map((one) => ({ type: one, step: "[string]" })),
  };
}

/** An interface can inherit private fields from a class. */
function* isPrivate({ escapedName, valueDeclaration: handle }: Member): Asking<boolean> {
  if (escapedName.startsWith("__#")) return true;
  if (handle?.kind !== SyntaxKind.PropertyDeclaration && handle?.kind !== SyntaxKind.Parameter) return false;
  const modifiers = (yield* handle.resolve.gen())?.getModifiers() ?? [];
  return modifiers.some(
    ({ kind }) => kind === SyntaxKind.PrivateKeyword || kind === SyntaxKind.ProtectedKeyword,
  );
}

export const stepTo = (name: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;

function* describePlain(checker: Checker, type: Type, members: readonly Member[]): Asking<Description> {
  const shown = (member: Member): string => member.name.replace(/^__@(\w+)@\d+$/, "[$1]");
  const method = members.find(isMethod);
  if (method !== undefined) return problems.withMethod(yield* checker.typeToString.gen(type), shown(method));
  for (const member of members) {
    const isNeeded =
      hasSymbolKey(member) && !isOptional(member) && !markOf(member) && !type.isIntersectionType();
    if (isNeeded || (yield* isPrivate(member)))
      return problems.withHiddenField(yield* checker.typeToString.gen(type), shown(member));
  }
  const named = members.filter((member) => !hasSymbolKey(member));
  const types = named.length > 0 ? yield* checker.getTypeOfSymbol.gen(named) : [];
  const fields = named.map(
    (member, i): Field => ({ name: member.name, type: i, ...(isOptional(member) && { optional: true }) }),
  );
  const parts = named.map(
    (member, i): InnerType => ({
      type: types[i],
      step: stepTo(member.name),
      declaration: member.declarations[0],
      isOptional: isOptional(member),
    }),
  );
  const indexes: IndexSignature[] = [];
  for (const { keyType, valueType, declaration } of yield* checker.getIndexInfosOfType.gen(type)) {
    if (keyType.flags & TypeFlags.ESSymbolLike) continue;
    indexes.push({ key: parts.length, value: parts.length + 1 });
    const step = keyType.flags & TypeFlags.Number ? "[number]" : "[string]";
    parts.push({ type: keyType, step }, { type: valueType, step, declaration });
  }
  const hasInts = members.some((member) => markOf(member) === "int");
  return { node: { kind: "object", fields, indexes }, parts, hasInts };
}
