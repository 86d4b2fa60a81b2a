// Adds probes to JavaScript. Each wraps an expression and gives back its value, or is a statement of its own, so
// the code means what it did. No line moves, so a stack's lines are the source's.
import type { Words } from "@pun-lang/interpreter/internal";
import {
  type AnyNode,
  type BinaryExpression,
  type CallExpression,
  type Function as FunctionNode,
  type Node,
  parse,
} from "acorn";
import { Literals } from "./literals.js";
import { bare, isComparison, isNode, lastOptionalIn, soughtIn, wrappersIn } from "./nodes.js";
import { Insertions, type Rewritten } from "./positions.js";
import { idOf, probesOf, prologue } from "./registration.js";
import { COMPARISONS, KINDS } from "./sites.js";

export type Format = "module" | "commonjs" | "script";

/** A branch, for saying that no test took it. */
export interface BranchSite {
  readonly site: number;
  /** The site of the start of the function that it is in. */
  readonly within: number | undefined;
  /** An offset in the text that was instrumented. */
  readonly offset: number;
  readonly text: string;
  readonly isCall: boolean;
}

export interface Instrumented extends Rewritten {
  /** A hash of the text, under which the code registers itself with the probes. */
  readonly id: string;
  readonly branches: readonly BranchSite[];
  /** Set if the text does not parse, or is too long or too deep. The code is then the text, unchanged. */
  readonly failure?: { readonly message: string; readonly offset: number | undefined };
}

/** In characters. Instrumenting a longer text would take seconds. */
export const LONGEST_INSTRUMENTED = 3_000_000;

const MOST_CASES = 32;
const LONGEST_EXCERPT = 60;

const wordsOf = ({ strings, numbers }: Words): Words => ({ strings, numbers });

class Instrumenter {
  readonly edits = new Insertions();
  readonly branches: BranchSite[] = [];
  readonly functions: Record<number, Words> = {};
  literals = new Literals();
  /** One letter for each site. */
  kinds = "";
  private readonly compared = new Set<Node>();
  /** A probe further on in their chains must know whether these cut them short. */
  private readonly links = new Set<Node>();
  /**
   * These functions are called where they stand, as that of a compiled enum is, or are a runner's wrapper of a module. They may
   * have run long before a test, so their literals also count as those of the code around them.
   */
  readonly calledAtOnce = new Set<Node>();
  private within: number | undefined;

  constructor(
    private readonly text: string,
    /** An expression for the module's probes. */
    private readonly probes: string,
  ) {}

  private site(kind: string): number {
    this.kinds += kind;
    return this.kinds.length - 1;
  }

  private probe(site: number): string {
    return `(0,${this.probes}[${site}])`;
  }

  private branch(node: Node, text: string): string {
    return `${this.probe(this.branchSite(node, text, KINDS.branch))}();`;
  }

  private branchSite({ start }: Node, text: string, kind: string, isCall = false): number {
    const site = this.site(kind);
    this.branches.push({ site, within: this.within, offset: start, text, isCall });
    return site;
  }

  private excerpt({ start, end }: Node): string {
    return (
      this.text.slice(start, Math.min(end, start + LONGEST_EXCERPT)).replace(/\s+/g, " ") +
      (end - start > LONGEST_EXCERPT ? "…" : "")
    );
  }

  /** Nodes are wrapped from the outside in, so each new wrapper goes inside those that are there. */
  private wrap({ start, end }: Node, before: string, after: string): void {
    this.edits.open(start, before);
    this.edits.close(end, after);
  }

  private test(node: AnyNode, kind: string = KINDS.test, [first, second] = ["true", "false"]): void {
    const inner = bare(node);
    const isTruth = kind === KINDS.test;
    // The left side has a test of its own, and so the two together tell the outcome.
    if (isTruth && inner.type === "LogicalExpression" && inner.operator !== "??") {
      this.test(inner.right);
      return;
    }
    const site = this.branchSite(node, `${this.excerpt(node)} is ${first}`, kind);
    if (node.type === "Literal") this.site(KINDS.further);
    else this.branchSite(node, `${this.excerpt(node)} is ${second}`, KINDS.further);
    if (isTruth && isComparison(inner)) this.comparison(inner, true);
    else this.wrap(node, `${this.probe(site)}((`, "))");
  }

  private block(node: Node, text: string): void {
    // The brace goes after an inserted semicolon, which would otherwise part an `if` from its `else`.
    this.edits.open(node.start, `{${this.branch(node, text)}`);
    this.edits.closeOutside(node.end, "}");
  }

  private function(node: AnyNode & FunctionNode, parent: AnyNode): void {
    const { within, literals } = this;
    const { body } = node;
    const named = node.id ?? ("key" in parent ? parent.key : "id" in parent ? parent.id : undefined);
    this.literals = new Literals();
    const site = this.branchSite(
      node,
      `${named ? this.excerpt(named) : "this function"} is called`,
      KINDS.branch,
      true,
    );
    const probe = `${this.probe(site)}()`;
    if (body.type === "BlockStatement") {
      // A directive such as "use strict" has to stay first.
      const last = body.body.findLast(
        (statement) => "directive" in statement && statement.directive !== undefined,
      );
      this.edits.open(last?.end ?? body.start + 1, `;${probe};`);
    } else this.wrap(body, `(${probe},`, ")");
    this.within = site;
    this.children(node);
    const found = wordsOf(this.literals);
    if (this.calledAtOnce.has(node)) literals.include(found);
    if (found.strings.length + found.numbers.length > 0) this.functions[site] = found;
    [this.within, this.literals] = [within, literals];
  }

  private comparison(node: BinaryExpression, isTest: boolean): void {
    const { left, right, operator } = node;
    const kind = COMPARISONS[operator] ?? "";
    this.compared.add(node);
    // Only spaces and comments stand around the operator.
    const between = this.text
      .slice(left.end, right.start)
      .replace(/\/\*[\s\S]*?\*\/|(?:\/\/|<!--|-->).*/g, (comment) => " ".repeat(comment.length));
    const at = left.end + between.indexOf(operator);
    this.wrap(node, `${this.probe(this.site(isTest ? kind.toUpperCase() : kind))}(`, ")");
    // The operator stays as a comment, so that nothing is ever taken out of the text.
    this.edits.open(at, ",/*");
    this.edits.close(at + operator.length, "*/");
  }

  private switch({ discriminant, cases }: Extract<AnyNode, { type: "SwitchStatement" }>): void {
    const values = cases.flatMap(({ test }) =>
      test?.type === "Literal" && ["string", "number"].includes(typeof test.value) ? [test.raw] : [],
    );
    if (
      values.length > 0 &&
      values.length <= MOST_CASES &&
      !values.some((raw) => /[\n\r\u2028\u2029]/.test(raw ?? ""))
    ) {
      const site = this.site(KINDS.cases);
      this.kinds += KINDS.further.repeat(values.length - 1);
      this.wrap(discriminant, `${this.probe(site)}((`, `),[${values.join()}])`);
    }
    for (const one of cases) {
      const label = one.test ? `case ${this.excerpt(one.test)}` : "default";
      if (one.consequent.length > 0)
        this.edits.open(one.consequent[0].start, this.branch(one, `${label} is taken`));
    }
  }

  visit(node: AnyNode, parent: AnyNode): void {
    this.literals.add(node, parent);
    switch (node.type) {
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        this.function(node, parent);
        return;
      case "IfStatement":
      case "ConditionalExpression":
      case "WhileStatement":
      case "DoWhileStatement":
        this.test(node.test);
        break;
      case "ForStatement":
        if (node.test) this.test(node.test);
        else this.block(node.body, "this loop runs");
        break;
      case "ForInStatement":
      case "ForOfStatement":
        this.block(node.body, "this loop runs");
        break;
      case "LogicalExpression":
        if (node.operator === "??") this.test(node.left, KINDS.nullish, ["absent", "present"]);
        else this.test(node.left);
        break;
      case "CatchClause":
        this.edits.open(node.body.start + 1, this.branch(node, "this catches an error"));
        break;
      case "SwitchStatement":
        this.switch(node);
        break;
      case "BinaryExpression":
        if (isComparison(node) && !this.compared.has(node)) this.comparison(node, false);
        break;
      case "MemberExpression":
        if (this.links.has(node)) this.wrap(node.object, `(0,${this.probes}.link)((`, "))");
        break;
      case "CallExpression":
        this.calledAtOnce.add(bare(node.callee));
        this.search(node);
        break;
    }
    this.children(node);
  }

  private search(node: CallExpression): void {
    const sought = soughtIn(node);
    if (!sought) return;
    const [first] = node.arguments;
    // Wrapping the receiver would put the probe's name into the message of a TypeError.
    const receiver = node.callee.type === "MemberExpression" ? node.callee.object : undefined;
    const text = sought === first && receiver?.type === "Identifier" ? `,${receiver.name}` : "";
    const optional = sought === first ? undefined : lastOptionalIn(sought);
    if (optional?.type === "MemberExpression") {
      this.wrap(sought, `(0,${this.probes}.soughtInChain)((`, "))?.value");
      this.links.add(optional);
    } else this.wrap(sought, `(0,${this.probes}.sought)((`, `)${text})`);
    if (sought !== first && first.type !== "SpreadElement")
      this.wrap(first, `(0,${this.probes}.tested)((`, "))");
  }

  private children(node: AnyNode): void {
    for (const value of Object.values(node)) {
      if (isNode(value)) this.visit(value, node);
      else if (Array.isArray(value)) for (const item of value) if (isNode(item)) this.visit(item, node);
    }
  }
}

function withProbes(text: string, format: Format, id: string): Instrumented {
  const instrumenter = new Instrumenter(text, probesOf(id, format));
  const { edits, branches, functions } = instrumenter;
  const tree = parse(text, {
    ecmaVersion: "latest",
    sourceType: format,
    preserveParens: true,
    // A probe's closing parenthesis could otherwise make the next line its arguments.
    onInsertedSemicolon: (offset) => edits.closeOutside(offset, ";"),
  });
  if (format === "script") for (const wrapper of wrappersIn(tree)) instrumenter.calledAtOnce.add(wrapper);
  instrumenter.visit(tree, tree);
  const first = tree.body.find(
    (statement) => !("directive" in statement && statement.directive !== undefined),
  );
  const literals = { top: wordsOf(instrumenter.literals), functions };
  // A global of a `vm` context is very slow to look up. A script that declares nothing can keep its probes in a block.
  const hasBlock = format === "script" && tree.body.every(({ type }) => type === "ExpressionStatement");
  if (first) {
    const statements = prologue(id, hasBlock ? "commonjs" : format, instrumenter.kinds, literals);
    edits.closeOutside(first.start, hasBlock ? `{${statements}` : statements);
    if (hasBlock) edits.closeOutside(tree.body[tree.body.length - 1].end, "}");
  }
  return { id, branches, ...edits.applyTo(text) };
}

/** The result depends on the arguments alone. */
export function instrument(text: string, format: Format): Instrumented {
  const id = idOf(text);
  try {
    if (text.length > LONGEST_INSTRUMENTED) throw new RangeError("The file has over 3 million characters");
    return withProbes(text, format, id);
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    const message = error.message.replace(/ \(\d+:\d+\)$/, "");
    const failure = { message, offset: (error as { readonly pos?: number }).pos };
    return { id, code: text, insertions: [], branches: [], failure };
  }
}
