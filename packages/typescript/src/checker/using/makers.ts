// Sorts the members of `using` into their four kinds, and finds what each can make.
import { type Node, SyntaxKind } from "typescript/ast";
import * as is from "typescript/ast/is";
import { type Checker, type Symbol as Member, type Signature, type Type, TypeFlags } from "typescript/sync";
import type { MakerKind, Refusal } from "../../schema.js";
import { isMethod, stepTo } from "../members.js";
import type { RefusalReason } from "../problems.js";
import * as problems from "./problems.js";

/** One way to make a type. A function with overloads has several. */
export interface Maker {
  readonly by: MakerKind;
  readonly member: readonly string[];
  /** This is what the test file calls it. */
  readonly name: string;
  readonly output: Type;
  /** A class or a function has this. */
  readonly signature?: Signature;
  /** A schema has this. */
  readonly input?: Type | undefined;
  /** It came with a module's namespace, so the user may never have thought of it as a maker. */
  readonly isIncidental: boolean;
  /** This says why it cannot make its output, should that be needed. */
  readonly obstacle?: RefusalReason | undefined;
}

type Origin = Pick<Maker, "member" | "name" | "isIncidental">;

const LISTED = [
  SyntaxKind.PropertyAssignment,
  SyntaxKind.ShorthandPropertyAssignment,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.PropertySignature,
  SyntaxKind.MethodSignature,
];

const HIDDEN = [SyntaxKind.PrivateKeyword, SyntaxKind.ProtectedKeyword, SyntaxKind.AbstractKeyword];

const isHidden = (node: Node | undefined): boolean =>
  node?.getModifiers()?.some(({ kind }) => HIDDEN.includes(kind)) ?? false;

export const alternativesIn = (type: Type): readonly Type[] =>
  type.isUnionType() ? type.getTypes() : [type];

/** `{ of: Money.of }` is shown as `Money.of`, since the file has no `of`. */
function writtenName(node: Node): string | undefined {
  if (is.isIdentifier(node)) return node.text;
  if (is.isExpressionWithTypeArguments(node)) return writtenName(node.expression);
  if (!is.isPropertyAccessExpression(node)) return undefined;
  const owner = writtenName(node.expression);
  return owner && `${owner}.${node.name.text}`;
}

class Sorter {
  constructor(private readonly checker: Checker) {}

  private field(type: Type | undefined, name: string): Type | undefined {
    return type && this.checker.getTypeOfPropertyOfType(type.getNonNullableType(), name);
  }

  private resultOf(type: Type | undefined, method: string): Type | undefined {
    return this.field(type, method)?.getCallSignatures()[0]?.getReturnType();
  }

  private valuesOfArbitrary(type: Type): Type | undefined {
    if (!this.field(type, "canShrinkWithoutContext")) return undefined;
    return this.field(this.resultOf(type, "generate"), "value");
  }

  /** Gives nothing for a member that is none of the four kinds. */
  makersOf(origin: Origin, type: Type): Maker[] | undefined {
    const standard = this.field(type, "~standard");
    if (standard) return this.ofSchema(origin, type, standard);
    const output = this.valuesOfArbitrary(type);
    if (output) return [{ ...origin, by: "arbitrary", output }];
    if (type.getConstructSignatures().length > 0) return this.ofClass(origin, type);
    return type.getCallSignatures().length > 0 ? this.ofFunction(origin, type) : undefined;
  }

  private ofSchema(origin: Origin, type: Type, standard: Type): Maker[] {
    const { checker } = this;
    const types = this.field(standard, "types");
    const result = this.resultOf(standard, "validate");
    const output =
      this.field(types, "output") ??
      (result && alternativesIn(checker.getAwaitedType(result) ?? result))
        ?.map((one) => this.field(one, "value"))
        .find((one) => one && !(one.flags & TypeFlags.Undefined));
    const isAsync = this.field(type, "async") === checker.getTrueType();
    const obstacle = isAsync ? problems.asyncSchema(origin.name) : undefined;
    return output ? [{ ...origin, by: "schema", output, input: this.field(types, "input"), obstacle }] : [];
  }

  private ofFunction(origin: Origin, type: Type): Maker[] {
    return type.getCallSignatures().flatMap((signature): Maker[] => {
      const output = signature.getReturnType();
      const values = this.valuesOfArbitrary(output);
      if (values) return [{ ...origin, by: "arbitraryFunction", output: values, signature }];
      const maker: Maker = { ...origin, by: "function", output, signature };
      const awaited = output.getSymbol()?.name === "Promise" && this.checker.getAwaitedType(output);
      if (!awaited) return [maker];
      // In a module, such a function is more likely to do input and output than to be meant as a maker.
      if (origin.isIncidental) return [];
      return [maker, { ...maker, output: awaited, obstacle: problems.asyncFunction(origin.name) }];
    });
  }

  /** A class that hides its constructor is made by those of its static methods that give an instance. */
  private ofClass(origin: Origin, type: Type): Maker[] {
    const all = type
      .getConstructSignatures()
      .map((signature): Maker => ({ ...origin, by: "class", output: signature.getReturnType(), signature }));
    const isAbstract = isHidden(type.getSymbol()?.valueDeclaration?.resolve());
    const open = all.filter(({ signature }) => !isAbstract && !isHidden(signature?.declaration?.resolve()));
    if (open.length > 0) return open;
    const own = all[0].output.getSymbol();
    const factories = type
      .getProperties()
      .filter((member) => isMethod(member) && !isHidden(member.valueDeclaration?.resolve()))
      .flatMap((method) =>
        this.ofFunction(
          {
            member: [...origin.member, method.name],
            name: origin.name + stepTo(method.name),
            isIncidental: true,
          },
          this.checker.getTypeOfSymbol(method),
        ),
      )
      .filter(({ output }) => alternativesIn(output).some((one) => one.getSymbol() === own));
    return [...factories, { ...all[0], obstacle: problems.hiddenConstructor(origin.name, isAbstract) }];
  }
}

function originOf({ name, declarations: [handle] }: Member): Origin {
  const node = handle?.kind === SyntaxKind.PropertyAssignment ? handle.resolve() : undefined;
  const written = node && is.isPropertyAssignment(node) ? writtenName(node.initializer) : undefined;
  const isName = stepTo(name).startsWith(".") && name !== "default";
  return {
    member: [name],
    name: written ?? (isName ? name : `using${stepTo(name)}`),
    isIncidental: !LISTED.includes(handle?.kind),
  };
}

export function makersIn(checker: Checker, using: Type): Maker[] | Refusal {
  const sorter = new Sorter(checker);
  const members = using.getProperties();
  const makers: Maker[] = [];
  for (const [at, type] of checker.getTypeOfSymbol(members).entries()) {
    const origin = originOf(members[at]);
    const own = sorter.makersOf(origin, type.getNonNullableType());
    if (own === undefined && !origin.isIncidental)
      return { path: `using${stepTo(members[at].name)}`, ...problems.noMaker(checker.typeToString(type)) };
    makers.push(...(own ?? []));
  }
  return makers;
}
