// One member of `Call<T>`, where its method has more to tell than the type `{ method, args }` does.
import { SyntaxKind } from "typescript/ast";
import type { Type } from "typescript/sync";
import { type Asking, anyOf, type Description, type InnerType, unionOf } from "./description.js";
import { argumentList, parametersOf } from "./functions.js";
import { casesOf, type Generics } from "./generics.js";
import { isOptional } from "./members.js";
import * as problems from "./problems.js";

/** As many as the type `Call` sees. */
const MOST_OVERLOADS = 4;

export function* describeMethodCall(generics: Generics, type: Type): Asking<Description | undefined> {
  const { checker } = generics;
  if ((yield* type.getAliasSymbol.gen())?.name !== "PunMethodCall") return undefined;
  const [owner, name] = yield* type.getAliasTypeArguments.gen();
  if (owner?.isErrorType()) return problems.unresolved(yield* checker.typeToString.gen(owner));
  const member = name?.isStringLiteralType() && (yield* checker.getPropertyOfType.gen(owner, name.value));
  if (!member) return undefined;
  // An optional field of a class is a hook that may be given to it, and no method of its own.
  const kind = member.valueDeclaration?.kind;
  if (isOptional(member) && (kind === SyntaxKind.PropertyDeclaration || kind === SyntaxKind.Parameter))
    return unionOf([]);
  const method = yield* checker.getNonNullableType.gen(yield* checker.getTypeOfSymbol.gen(member));
  const signatures = (yield* method.getCallSignatures.gen()).slice(-MOST_OVERLOADS);
  if (!signatures.some(({ typeParameters }) => typeParameters?.length)) return undefined;
  const lists: InnerType[] = [];
  for (const signature of signatures) {
    const cases = yield* casesOf(
      generics,
      yield* signature.getTypeParameters.gen(),
      yield* checker.getUnknownType.gen(),
    );
    if (cases === undefined) return problems.TOO_MANY_CASES;
    const level = argumentList(yield* parametersOf(checker, signature), (_, at) => `[${at}]`);
    lists.push(...cases.map((bindings) => ({ type: method, step: "", bindings, level })));
  }
  const fields = ["method", "args"].map((one, at) => ({ name: one, type: at }));
  return {
    node: { kind: "object", fields, indexes: [] },
    parts: [
      { type: name, step: ".method" },
      {
        type: method,
        step: ".args",
        level: anyOf(lists),
        declaration: signatures.length === 1 ? signatures[0].declaration : undefined,
      },
    ],
  };
}
