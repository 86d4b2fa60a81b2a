// Signatures: of a property's body, and of a function that is to be drawn.
import type { Node, ParameterDeclaration } from "typescript/ast";
import * as is from "typescript/ast/is";
import { type Checker, CheckFlags, type Signature, type Type, TypeFlags } from "typescript/sync";
import type { Parameter, TupleElement } from "../schema.js";
import type { Asking, Description, InnerType, Level } from "./description.js";
import * as problems from "./problems.js";

export interface ParameterPart extends Omit<Parameter, "type"> {
  readonly part: InnerType;
  readonly declaration: ParameterDeclaration | undefined;
}

function* widenedTypeOf(checker: Checker, node: Node): Asking<Type> {
  const type = yield* checker.getTypeAtLocation.gen(node);
  return yield* checker.getWidenedType.gen(yield* checker.getBaseTypeOfLiteralType.gen(type));
}

export function* parametersOf(checker: Checker, signature: Signature): Asking<ParameterPart[]> {
  const symbols = yield* signature.getParameters.gen();
  const types = symbols.length > 0 ? yield* checker.getTypeOfSymbol.gen(symbols) : [];
  const parameters: ParameterPart[] = [];
  for (const [i, symbol] of symbols.entries()) {
    const handle = symbol.valueDeclaration;
    const node = handle && (yield* handle.resolve.gen());
    const declaration = node && is.isParameterDeclaration(node) ? node : undefined;
    const isPattern = declaration !== undefined && !is.isIdentifier(declaration.name);
    const name = isPattern ? declaration.name.getText().replace(/\s+/g, " ") : symbol.name;
    const isRest = signature.hasRestParameter && i === symbols.length - 1;
    const isOptional =
      declaration?.initializer === undefined
        ? declaration?.questionToken !== undefined || (symbol.checkFlags & CheckFlags.OptionalParameter) !== 0
        : yield* checker.isOptionalParameter.gen(declaration);
    // In an argument of `property`, the context hides the type that a default would give.
    const byDefault =
      types[i].flags & TypeFlags.AnyOrUnknown && !declaration?.type && declaration?.initializer;
    const type = byDefault ? yield* widenedTypeOf(checker, byDefault) : types[i];
    parameters.push({
      name,
      ...(isOptional && { optional: true }),
      ...(isRest && { rest: true }),
      part: { type, step: name, declaration: handle, isOptional },
      declaration,
    });
  }
  return parameters;
}

export const asParameter = ({ part, declaration, ...rest }: ParameterPart, type: number): Parameter => ({
  ...rest,
  type,
});

/** The arguments of one call, as a tuple. */
export const argumentList = (
  parameters: readonly ParameterPart[],
  stepOf: (name: string, at: number) => string,
): Level => ({
  node: {
    kind: "tuple",
    elements: parameters.map(({ optional, rest }, type): TupleElement => {
      if (rest) return { type, spread: true };
      return optional ? { type, optional, skippable: true } : { type };
    }),
  },
  parts: parameters.map(({ name, part }, at) => ({ ...part, step: stepOf(name, at) })),
});

/** The parts are the parameters, and then the result. */
export function* describeFunction(checker: Checker, signatures: readonly Signature[]): Asking<Description> {
  if (signatures.length > 1) return problems.OVERLOADED;
  const [signature] = signatures;
  const result = yield* signature.getReturnType.gen();
  const isFixed = result.flags & (TypeFlags.Primitive | TypeFlags.AnyOrUnknown);
  if (signature.typeParameters?.length && !isFixed) return problems.GENERIC_FUNCTION;
  const parameters = yield* parametersOf(checker, signature);
  return {
    node: { kind: "function", parameters: parameters.map(asParameter), result: parameters.length },
    parts: [
      ...parameters.map(({ part }) => part),
      { type: result, step: "()", declaration: signature.declaration },
    ],
  };
}
