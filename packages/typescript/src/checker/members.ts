// What kind of thing a member of an object type is.
import { SyntaxKind } from "typescript/ast";
import { type Checker, type Symbol as Member, SymbolFlags, type Type } from "typescript/sync";
import type { Asking } from "./description.js";
import { isStandardLibrary } from "./paths.js";

export const isOptional = ({ flags }: Member): boolean => (flags & SymbolFlags.Optional) !== 0;
export const hasSymbolKey = ({ escapedName }: Member): boolean => escapedName.startsWith("__@");
export const isStandard = ({ declarations }: Member): boolean =>
  declarations.some(({ path }) => isStandardLibrary(path));

/** A mapped type turns a method into a field, but keeps its declaration. */
export const isMethod = ({ declarations }: Member): boolean =>
  declarations.some(
    ({ kind }) => kind === SyntaxKind.MethodSignature || kind === SyntaxKind.MethodDeclaration,
  );

/** The marks that `pun-lang/test` puts on `Int`, `Ints`, `AnyNumber` and the narrower types. */
export function markOf({ escapedName }: Member): "int" | "anyNumber" | "limit" | undefined {
  if (escapedName.startsWith("__@punLimit@")) return "limit";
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

/** An interface can inherit private fields from a class. */
export function* isPrivate({ escapedName, valueDeclaration: handle }: Member): Asking<boolean> {
  if (escapedName.startsWith("__#")) return true;
  if (handle?.kind !== SyntaxKind.PropertyDeclaration && handle?.kind !== SyntaxKind.Parameter) return false;
  const modifiers = (yield* handle.resolve.gen())?.getModifiers() ?? [];
  return modifiers.some(
    ({ kind }) => kind === SyntaxKind.PrivateKeyword || kind === SyntaxKind.ProtectedKeyword,
  );
}

export const stepTo = (name: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
