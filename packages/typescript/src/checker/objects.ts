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
import {
  BINARY_NAMES,
  type Field,
  type IndexSignature,
  STANDARD_CLASSES,
  type TupleElement,
} from "../schema.js";
import { type Asking, type Description, type InnerType, leaf, unionOf } from "./description.js";
import { describeFunction } from "./functions.js";
import { type Generics, isGenericRecord, membersOf } from "./generics.js";
import { hasSymbolKey, isMethod, isOptional, isPrivate, isStandard, markOf, stepTo } from "./members.js";
import { describeMethodCall } from "./method-calls.js";
import { withIndexes } from "./overlaps.js";
import { isDeclarationFile, isInPackage, isStandardLibrary } from "./paths.js";
import * as problems from "./problems.js";

/** `pieces` are the members of an intersection, or else the type alone. */
export function* describeObject(
  generics: Generics,
  type: Type,
  pieces: readonly Type[],
): Asking<Description> {
  const { checker } = generics;
  if (type.isTupleType()) return yield* describeTuple(checker, type);
  const builtIn = (yield* describeBuiltIn(checker, type)) ?? (yield* describeMethodCall(generics, type));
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
  const record =
    type.isMappedType() && members.length === 0 && (yield* describeGenericRecord(generics, type));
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
  const standard = STANDARD_CLASSES.find((one) => one === name);
  if (standard && (isStandard(symbol) || declarations.some(({ path }) => path.includes("/@types/node/"))))
    return leaf({ kind: "standard", name: standard });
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
      return problems.instance(symbol.name, /<.*/s.exec(yield* checker.typeToString.gen(type))?.[0] ?? "");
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
  // Under `exactOptionalPropertyTypes`, `?` adds another type, which only looks like `undefined`.
  const skip = yield* checker.getUndefinedType.gen();
  const skippable: boolean[] = [];
  for (const one of types) {
    const members = one.isUnionType() ? yield* one.getTypes.gen() : [one];
    skippable.push(members.some(({ id, flags }) => id === skip.id || flags & TypeFlags.AnyOrUnknown));
  }
  const elements = elementFlags.map((flags, i): TupleElement => {
    if (flags & ElementFlags.Rest) return { type: i, rest: true };
    if (!(flags & ElementFlags.Optional)) return { type: i };
    return { type: i, optional: true, ...(skippable[i] && { skippable: true }) };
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

function* describeGenericRecord(generics: Generics, type: MappedType): Asking<Description | undefined> {
  if (!(yield* isGenericRecord(type))) return undefined;
  const keys = yield* membersOf(generics, yield* type.getConstraintType.gen());
  if (keys === undefined || (yield* type.getNameType.gen()) !== undefined)
    return problems.unsupported(yield* generics.checker.typeToString.gen(type));
  const [parameter, template] = [yield* type.getTypeParameter.gen(), yield* type.getTemplateType.gen()];
  const handle = (yield* type.getSymbol.gen())?.declarations[0];
  const node = handle && (yield* handle.resolve.gen());
  const mark = node && is.isMappedTypeNode(node) ? node.questionToken : undefined;
  const optional = mark !== undefined && mark.kind !== SyntaxKind.MinusToken;
  const [fields, indexes, parts]: [Field[], IndexSignature[], InnerType[]] = [[], [], []];
  for (const key of keys.filter(({ flags }) => !(flags & TypeFlags.ESSymbolLike))) {
    const bindings = new Map(generics.bindings).set(parameter, key);
    const step = key.isLiteralType() ? stepTo(String(key.value)) : "[string]";
    const value = parts.push({ type: template, step, bindings, isOptional: optional }) - 1;
    if (key.isLiteralType())
      fields.push({ name: String(key.value), type: value, ...(optional && { optional }) });
    else indexes.push({ key: parts.push({ type: key, step }) - 1, value });
  }
  return { node: { kind: "object", fields, indexes }, parts };
}

function* describePlain(checker: Checker, type: Type, members: readonly Member[]): Asking<Description> {
  const shown = (member: Member): string => member.name.replace(/^__@(\w+)@\d+$/, "[$1]");
  // Other methods are drawn as functions. These must keep to a protocol, such as that of an iterator.
  const method = members.find((member) => isMethod(member) && (isStandard(member) || hasSymbolKey(member)));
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
  const hasInts = members.some((member) => markOf(member) === "int");
  const signatures = yield* checker.getIndexInfosOfType.gen(type);
  const isBare =
    members.length + signatures.length === 0 && !type.isMappedType() && !type.isIntersectionType();
  if (isBare) return leaf({ kind: "unknown", only: "defined" });
  return { ...(yield* withIndexes(checker, fields, parts, signatures, type.isIntersectionType())), hasInts };
}
