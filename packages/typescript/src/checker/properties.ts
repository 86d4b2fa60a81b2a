// From a test file to the schema of each property in it.
import type { CallExpression, ParameterDeclaration } from "typescript/ast";
import * as is from "typescript/ast/is";
import { type Type, TypeFlags } from "typescript/sync";
import { isRefusal, type Refusal, type Schema } from "../schema.js";
import type { Answer } from "./answers.js";
import { type CallKind, propertyCalls } from "./calls.js";
import type { Compiler, Opened, Scope } from "./compiler.js";
import { parametersOf } from "./functions.js";
import { readSchema } from "./graph.js";
import { isJavaScript } from "./paths.js";
import * as problems from "./problems.js";
import { samplesIn } from "./samples.js";
import { withUsing } from "./using/option.js";

export interface PropertyCall {
  readonly kind: CallKind;
  /** Where the callee starts. Both count from 1. */
  readonly line: number;
  readonly column: number;
  /** The line of the bracket that opens its arguments. */
  readonly endLine: number;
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

function schemaOf(opened: Opened, call: CallExpression, kind: CallKind): Schema | Refusal {
  const [body, options] = call.arguments.slice(kind === "property" ? 1 : 0);
  const { api, checker } = opened;
  const path = "The property's body";
  if (is.isSpreadElement(call.arguments[0]) || is.isSpreadElement(body))
    return { path, ...problems.SPREAD_BODY };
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

function withSamples(result: Schema | Refusal, samples: readonly string[]): Schema | Refusal {
  const hasText = !isRefusal(result) && result.types.some(({ kind }) => kind === "string");
  return hasText && samples.length > 0 ? { ...result, samples } : result;
}

function answerOf(opened: Opened): Answer<PropertyCall[]> {
  let samples: readonly string[] | undefined;
  const value = propertyCalls(opened).map(({ call, kind }): PropertyCall => {
    const source = call.getSourceFile();
    const { line, character } = source.getLineAndCharacterOfPosition(call.expression.getStart());
    const [title] = call.arguments;
    samples ??= samplesIn(source);
    return {
      kind,
      line: line + 1,
      column: character + 1,
      endLine: source.getLineAndCharacterOfPosition(title.pos).line + 1,
      ...(kind === "property" && is.isStringLiteralLikeNode(title) && { title: title.text }),
      result: withSamples(schemaOf(opened, call, kind), samples),
    };
  });
  return { value, files: opened.files };
}

export function readProperties(compiler: Compiler, file: string, text: string): Answer<PropertyCall[]> {
  const readIn = (scope: Scope): Answer<PropertyCall[]> =>
    answerOf(compiler.open(file, text.replace(/^\uFEFF/, ""), scope));
  const answer = readIn("project");
  const isUnresolved = answer.value.some(({ result }) => isRefusal(result) && problems.isUnresolved(result));
  return isUnresolved ? readIn("wide") : answer;
}
