// Adds probes to JavaScript. Each wraps an expression and gives back its value, or is a statement of its own, so
// the code means what it did. No line moves, so a stack's lines are the source's.
import type { Words } from "@pun-lang/interpreter/internal";
import { type AnyNode, type CallExpression, type Function as FunctionNode, type Node, parse } from "acorn";
import { Literals } from "./literals.js";
import { Insertions, type Rewritten } from "./positions.js";
import { idOf, probesOf, prologue } from "./registration.js";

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

/** The probe that stands for each operator. */
const COMPARISONS: Readonly<Record<string, string | undefined>> = {
  "<": "less",
  "<=": "atMost",
  ">": "more",
  ">=": "atLeast",
  "===": "same",
  "!==": "notSame",
  "==": "equal",
  "!=": "notEqual",
};

/** The methods whose first argument is text to look for, or a regular expression. */
const SEARCHES: ReadonlySet<string> = new Set(
  "startsWith endsWith includes indexOf lastIndexOf split replace replaceAll match matchAll search".split(
    " ",
  ),
);

/** In characters. Instrumenting a longer text would take seconds. */
export const LONGEST_INSTRUMENTED = 3_000_000;

const MOST_CASES = 32;
const LONGEST_EXCERPT = 60;

/** Whether a side of a comparison can be neither a number nor text that an input decides. */
function isUninformative(node: AnyNode): boolean {
  if (node.type === "Literal") return node.value === null || typeof node.value === "boolean";
  if (node.type === "UnaryExpression") return ["typeof", "void", "!"].includes(node.operator);
  return node.type === "Identifier" && node.name === "undefined";
}

const isNode = (value: unknown): value is AnyNode =>
  typeof (value as Partial<Node> | null)?.type === "string";

/** Wrapping a part of an optional chain would keep the chain from being cut short. */
const isInOptionalChain = (node: AnyNode): boolean =>
  (node.type === "MemberExpression" && (node.optional || isInOptionalChain(node.object))) ||
  (node.type === "CallExpression" && (node.optional || isInOptionalChain(node.callee)));

/** The part of a call that may be text to look for, or a regular expression to test against. */
function soughtIn({ callee, arguments: [first] }: CallExpression): AnyNode | undefined {
  if (
    callee.type !== "MemberExpression" ||
    callee.computed ||
    callee.property.type !== "Identifier" ||
    !first
  )
    return undefined;
  const { object, property } = callee;
  if (property.name === "test" || property.name === "exec")
    return object.type === "Super" || isInOptionalChain(object) ? undefined : object;
  const isKnown = first.type === "Literal" && !first.regex;
  return SEARCHES.has(property.name) && first.type !== "SpreadElement" && !isKnown ? first : undefined;
}

const wordsOf = ({ strings, numbers }: Words): Words => ({ strings, numbers });

class Instrumenter {
  readonly edits = new Insertions();
  readonly branches: BranchSite[] = [];
  readonly functions: Record<number, Words> = {};
  literals = new Literals();
  sites = 0;
  private within: number | undefined;

  constructor(
    private readonly text: string,
    /** An expression for the module's probes. */
    private readonly probes: string,
  ) {}

  private branchSite({ start }: Node, text: string, isCall = false): number {
    const site = this.sites++;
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

  private test(node: Node, probe = "test", [first, second] = ["true", "false"]): void {
    const site = this.branchSite(node, `${this.excerpt(node)} is ${first}`);
    if (node.type === "Literal") this.sites++;
    else this.branchSite(node, `${this.excerpt(node)} is ${second}`);
    this.wrap(node, ` ${this.probes}.${probe}(${site},(`, "))");
  }

  private block(node: Node, text: string): void {
    // The brace goes after an inserted semicolon, which would otherwise part an `if` from its `else`.
    this.edits.open(node.start, `{${this.probes}.branch(${this.branchSite(node, text)});`);
    this.edits.closeOutside(node.end, "}");
  }

  private function(node: AnyNode & FunctionNode, parent: AnyNode): void {
    const { within, literals } = this;
    const { body } = node;
    const named = node.id ?? ("key" in parent ? parent.key : "id" in parent ? parent.id : undefined);
    this.literals = new Literals();
    const site = this.branchSite(node, `${named ? this.excerpt(named) : "this function"} is called`, true);
    const probe = `${this.probes}.branch(${site})`;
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
    if (found.strings.length + found.numbers.length > 0) this.functions[site] = found;
    [this.within, this.literals] = [within, literals];
  }

  private comparison({
    left,
    right,
    operator,
    start,
    end,
  }: Extract<AnyNode, { type: "BinaryExpression" }>): void {
    const probe = COMPARISONS[operator];
    if (!probe || isUninformative(left) || isUninformative(right)) return;
    // Only spaces and comments stand around the operator.
    const between = this.text
      .slice(left.end, right.start)
      .replace(/\/\*[\s\S]*?\*\/|(?:\/\/|<!--|-->).*/g, (comment) => " ".repeat(comment.length));
    const at = left.end + between.indexOf(operator);
    this.wrap({ start, end } as Node, ` ${this.probes}.${probe}(${this.sites++},`, ")");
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
      const site = this.sites;
      this.sites += values.length;
      this.wrap(discriminant, ` ${this.probes}.cases(${site},(`, `),[${values.join()}])`);
    }
    for (const one of cases) {
      const label = one.test ? `case ${this.excerpt(one.test)}` : "default";
      if (one.consequent.length > 0)
        this.edits.open(
          one.consequent[0].start,
          ` ${this.probes}.branch(${this.branchSite(one, `${label} is taken`)});`,
        );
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
        if (node.operator === "??") this.test(node.left, "nullish", ["absent", "present"]);
        else this.test(node.left);
        break;
      case "CatchClause":
        this.edits.open(
          node.body.start + 1,
          `${this.probes}.branch(${this.branchSite(node, "this catches an error")});`,
        );
        break;
      case "SwitchStatement":
        this.switch(node);
        break;
      case "BinaryExpression":
        this.comparison(node);
        break;
      case "CallExpression":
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
    this.wrap(sought, ` ${this.probes}.sought((`, `)${text})`);
    if (sought !== first && first.type !== "SpreadElement")
      this.wrap(first, ` ${this.probes}.tested((`, "))");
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
  instrumenter.visit(tree, tree);
  const first = tree.body.find(
    (statement) => !("directive" in statement && statement.directive !== undefined),
  );
  const literals = { top: wordsOf(instrumenter.literals), functions };
  if (first) edits.closeOutside(first.start, prologue(id, format, instrumenter.sites, literals));
  return { id, branches, ...edits.applyTo(text) };
}

/** The result depends on the arguments alone. */
export function instrument(text: string, format: Format): Instrumented {
  const id = idOf(text);
  try {
    if (text.length > LONGEST_INSTRUMENTED) throw new RangeError("The text is too long");
    return withProbes(text, format, id);
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    const message = error.message.replace(/ \(\d+:\d+\)$/, "");
    const failure = { message, offset: (error as { readonly pos?: number }).pos };
    return { id, code: text, insertions: [], branches: [], failure };
  }
}
