// From a test file to the schema of each property in it.
import type { CallExpression, ParameterDeclaration } from "typescript/ast";
import * as is from "typescript/ast/is";
import { type Type, TypeFlags } from "typescript/sync";
import { isRefusal, type Refusal, type Schema } from "../schema.js";
import type { Answer } from "./answers.js";
import { propertyCalls } from "./calls.js";
import type { Compiler, Opened, Scope } from "./compiler.js";
import { parametersOf } from "./functions.js";
import { readSchema } from "./graph.js";
import { isJavaScript } from "./paths.js";
import * as problems from "./problems.js";
import { withUsing } from "./using/option.js";

export interface PropertyCall {
  /** The span of `property` or `property.skip`, in UTF-16 code units of the text that was given. */
  readonly callee: { readonly start: number; readonly end: number };
  /** Where the callee starts. Both count from 1. */
  readonly line: number;
  readonly column: number;
  /** Missing if it is computed. */
  readonly title?: string;
  readonly result: Schema | Refusal;
}

const isAny = ({ flags }: Type): boolean => (flags & TypeFlags.Any) !== 0;

/** Without an annotation, a parameter may still have a type from its default or from the function's context. */
function isUntyped(declaration: ParameterDeclaration, type: Type): boolean {
  if (declaration.type !== undefined || declaration.initializer !== undefined) return false;
  const isVague = (type.flags & (TypeFlags.AnyOrUnknown | TypeFlags.Never | TypeFlags.Undefined)) !== 0;
  return isVague || declaration.dotDotDotToken !== undefined || !is.isIdentifier(declaration.name);
}

/** Whether something other than `property`'s own inference gives the function's parameters their types. */
function hasContext(
  { checker }: Opened,
  call: CallExpression,
  { parent: body }: ParameterDeclaration,
): boolean {
  if (!is.isArrowFunction(body) && !is.isFunctionExpression(body)) return false;
  let { parent } = body;
  while (is.isParenthesizedExpression(parent)) ({ parent } = parent);
  if (parent === call) return call.typeArguments !== undefined;
  return (checker.getContextualType(body)?.getNonNullableType().getCallSignatures().length ?? 0) > 0;
}

function schemaOf(opened: Opened, call: CallExpression): Schema | Refusal {
  const [title, body, options] = call.arguments;
  const { api, checker } = opened;
  const path = "The property's body";
  if (is.isSpreadElement(title) || is.isSpreadElement(body)) return { path, ...problems.SPREAD_BODY };
  const type = checker.getTypeAtLocation(body);
  if (type.isErrorType()) return { path, ...problems.unresolved() };
  const signatures = type.getNonNullableType().getApparentType().getCallSignatures();
  if (signatures.length === 0) return { path, ...problems.notFunction(checker.typeToString(type)) };
  if (signatures.length > 1) return { path, ...problems.OVERLOADED };
  const [parameters] = api.batch(parametersOf(checker, signatures[0]));
  const untyped = parameters.find(
    ({ declaration, part }) =>
      declaration &&
      isUntyped(declaration, part.type) &&
      (isAny(part.type) || !hasContext(opened, call, declaration)),
  );
  if (untyped === undefined)
    return withUsing(opened, options, (using) =>
      readSchema(opened, parameters, signatures[0].getTypeParameters(), using),
    );
  const file = untyped.part.declaration?.path ?? "";
  return { path: untyped.name, ...problems.untyped(untyped.name, isJavaScript(file)) };
}

function answerOf(opened: Opened, skipped: number): Answer<PropertyCall[]> {
  const value = propertyCalls(opened).map((call): PropertyCall => {
    const start = call.expression.getStart();
    const { line, character } = call.getSourceFile().getLineAndCharacterOfPosition(start);
    const [title] = call.arguments;
    return {
      callee: { start: start + skipped, end: call.expression.end + skipped },
      line: line + 1,
      column: character + 1,
      ...(is.isStringLiteralLikeNode(title) && { title: title.text }),
      result: schemaOf(opened, call),
    };
  });
  return { value, files: opened.files };
}

export function readProperties(compiler: Compiler, file: string, text: string): Answer<PropertyCall[]> {
  const skipped = text.startsWith("\uFEFF") ? 1 : 0;
  const readIn = (scope: Scope): Answer<PropertyCall[]> =>
    answerOf(compiler.open(file, text.slice(skipped), scope), skipped);
  const answer = readIn("project");
  const isUnresolved = answer.value.some(({ result }) => isRefusal(result) && problems.isUnresolved(result));
  return isUnresolved ? readIn("wide") : answer;
}
