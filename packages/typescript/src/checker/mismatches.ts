// Whether planned calls fit the types of the functions that they call.
import type { CallExpression } from "typescript/ast";
import * as is from "typescript/ast/is";
import { type Checker, type Signature, type Type, TypeFlags, TypeFormatFlags } from "typescript/sync";
import type { Answer } from "./answers.js";
import type { Compiler, Opened } from "./compiler.js";
import { type Conflict, conflictOf } from "./conflict.js";
import { type ParameterPart, parametersOf } from "./functions.js";
import { isJavaScript } from "./paths.js";

export type Mismatch =
  | { readonly kind: "count"; readonly signature: string }
  | {
      readonly kind: Conflict["kind"];
      /** From the parameter's name, such as `order.lines[number]`. */
      readonly path: string;
      /** The types at that path. */
      readonly given: string;
      readonly wanted: string;
      /** The part of `given` that does not fit, or the name of the field that it lacks. */
      readonly culprit: string;
    };

const WRITTEN_OUT = TypeFormatFlags.InTypeAlias | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

function show(checker: Checker, type: Type): string {
  const isEnum = type.flags & TypeFlags.EnumLiteral;
  const members = isEnum && type.isUnionType() ? type.getTypes() : [type];
  const texts = members.map((one) =>
    isEnum && one.isLiteralType()
      ? JSON.stringify(one.value)
      : checker.typeToString(one, undefined, WRITTEN_OUT),
  );
  return texts.join(" | ");
}

function mismatchWith(
  { api, checker }: Opened,
  signature: Signature,
  args: readonly Type[],
): Mismatch | undefined {
  const [parameters] = api.batch(parametersOf(checker, signature));
  const isNeeded = ({ optional, rest, part }: ParameterPart): boolean =>
    !optional && !rest && !(part.type.flags & TypeFlags.Void);
  const hasTooMany = args.length > parameters.length && !signature.hasRestParameter;
  if (hasTooMany || parameters.slice(args.length).some(isNeeded))
    return { kind: "count", signature: checker.signatureToString(signature) };
  for (const [i, argument] of args.entries()) {
    const conflict = conflictOf(checker, argument, checker.getParameterType(signature, i));
    if (conflict === undefined) continue;
    const at = Math.min(i, parameters.length - 1);
    const { name, rest } = parameters[at];
    return {
      kind: conflict.kind,
      path: `${name}${rest ? `[${i - at}]` : ""}${conflict.path}`,
      given: show(checker, conflict.given),
      wanted: show(checker, conflict.wanted),
      culprit: conflict.kind === "missing" ? conflict.field : show(checker, conflict.member),
    };
  }
  return undefined;
}

/** For a call that TypeScript rejects. Of several overloads, it speaks of the first with room for the arguments. */
function mismatchOf(opened: Opened, call: CallExpression, callee: Type): Mismatch | undefined {
  const { checker } = opened;
  const declared = callee.getCallSignatures();
  // The types of plain JavaScript are guesses.
  if (declared.some(({ declaration }) => declaration && isJavaScript(declaration.path))) return undefined;
  const signatures = declared.length === 1 ? [checker.getResolvedSignature(call)] : declared;
  const args = call.arguments.map((argument) => checker.getTypeAtLocation(argument));
  const mismatches = signatures.map((signature) => mismatchWith(opened, signature, args));
  if (mismatches.includes(undefined)) return undefined;
  return mismatches.find((one) => one?.kind !== "count") ?? mismatches[0];
}

/** Gives `null` for each call that fits, or whose function has no type. `text` is from `sourceOf`. */
export function readMismatches(compiler: Compiler, file: string, text: string): Answer<(Mismatch | null)[]> {
  const opened = compiler.open(file, text, "project");
  const { program, checker, source, files } = opened;
  const errors = program.getSemanticDiagnostics(file);
  const blocks = (source?.statements ?? []).flatMap((node) => (is.isBlock(node) ? [node] : []));
  const value = blocks.map(({ statements }) => {
    for (const statement of statements) {
      if (!is.isExpressionStatement(statement) || !is.isCallExpression(statement.expression)) continue;
      const call = statement.expression;
      const callee = checker.getTypeAtLocation(call.expression);
      if (callee.flags & TypeFlags.Any) continue;
      const isRejected = errors.some(({ pos }) => call.pos <= pos && pos < call.end);
      return (isRejected && mismatchOf(opened, call, callee)) || null;
    }
    return null;
  });
  return { value, files };
}
