// Adds probes to JavaScript. Each wraps an expression and gives back its value, or is a statement of its own, so
// the code means what it did. No line moves, so a stack's lines are the source's.
import type { Words } from "@pun-lang/interpreter/internal";
import { type AnyNode, type Function as FunctionNode, type Node, parse } from "acorn";
import MagicString from "magic-string";
import { Literals } from "./literals.js";
import { PROBES, type Site } from "./probes.js";

/** A branch, for saying that no test took it. */
export interface Outcome {
  readonly site: number;
  /** The site of the start of the function that it is in. */
  readonly within: number | undefined;
  /** An offset in the text that was instrumented. */
  readonly offset: number;
  readonly text: string;
  readonly isCall: boolean;
}

export interface Options {
  /** The index of the first site. */
  readonly base: number;
  /** Set for CommonJS, whose `import()` would otherwise go to Node's own loader. */
  readonly importer?: string | undefined;
  /** Whether a function at the top of the text is a compiler's helper, which is left as it is. */
  isHelper?(name: string): boolean;
}

export interface Instrumented {
  readonly code: string;
  readonly sites: readonly Site[];
  readonly outcomes: readonly Outcome[];
  /** Those outside any function. */
  readonly literals: Words;
}

export interface Parsed {
  readonly tree: AnyNode;
  /** Where a line's end stands for a semicolon. */
  readonly semicolons: readonly number[];
}

/** Throws acorn's `SyntaxError`. */
export function parseAs(text: string, format: "module" | "commonjs"): Parsed {
  const semicolons: number[] = [];
  const onInsertedSemicolon = (offset: number): void => void semicolons.push(offset);
  return {
    tree: parse(text, {
      ecmaVersion: "latest",
      sourceType: format,
      preserveParens: true,
      onInsertedSemicolon,
    }),
    semicolons,
  };
}

const COMPARISONS: ReadonlySet<string> = new Set(["<", "<=", ">", ">=", "==", "!=", "===", "!=="]);

/** The methods whose first argument is text to look for. */
const SEARCHES: ReadonlySet<string> = new Set(
  "startsWith endsWith includes indexOf lastIndexOf split replace replaceAll".split(" "),
);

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

function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

class Instrumenter {
  readonly edited: MagicString;
  readonly sites: Site[] = [];
  readonly outcomes: Outcome[] = [];
  literals = new Literals();
  private within: number | undefined;
  private readonly hash: number;

  constructor(
    private readonly text: string,
    private readonly options: Options,
  ) {
    this.edited = new MagicString(text);
    this.hash = hashOf(text);
  }

  private site(literals?: Words): number {
    return this.options.base + this.sites.push({ key: (this.hash + this.sites.length) | 0, literals }) - 1;
  }

  private outcome({ start }: Node, text: string, literals?: Words): number {
    const site = this.site(literals);
    this.outcomes.push({ site, within: this.within, offset: start, text, isCall: literals !== undefined });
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
    this.edited.appendRight(start, before).prependLeft(end, after);
  }

  private test(node: Node, probe = "test", [first, second] = ["true", "false"]): void {
    const site = this.outcome(node, `${this.excerpt(node)} is ${first}`);
    if (node.type === "Literal") this.site();
    else this.outcome(node, `${this.excerpt(node)} is ${second}`);
    this.wrap(node, ` ${PROBES}.${probe}(${site},(`, "))");
  }

  private block(node: Node, text: string): void {
    // The brace goes after an inserted semicolon, which would otherwise part an `if` from its `else`.
    this.edited
      .appendRight(node.start, `{${PROBES}.branch(${this.outcome(node, text)});`)
      .appendLeft(node.end, "}");
  }

  private function(node: AnyNode & FunctionNode, parent: AnyNode): void {
    const { within, literals } = this;
    const { body } = node;
    const named = node.id ?? ("key" in parent ? parent.key : "id" in parent ? parent.id : undefined);
    this.literals = new Literals();
    const site = this.outcome(
      node,
      `${named ? this.excerpt(named) : "this function"} is called`,
      this.literals,
    );
    const probe = `${PROBES}.branch(${site})`;
    if (body.type === "BlockStatement") {
      // A directive such as "use strict" has to stay first.
      const last = body.body.findLast(
        (statement) => "directive" in statement && statement.directive !== undefined,
      );
      this.edited.appendRight(last?.end ?? body.start + 1, `;${probe};`);
    } else this.wrap(body, `(${probe},`, ")");
    this.within = site;
    this.children(node);
    [this.within, this.literals] = [within, literals];
  }

  private comparison({
    left,
    right,
    operator,
    start,
    end,
  }: Extract<AnyNode, { type: "BinaryExpression" }>): void {
    if (!COMPARISONS.has(operator) || isUninformative(left) || isUninformative(right)) return;
    // Only spaces and comments stand around the operator.
    const between = this.text
      .slice(left.end, right.start)
      .replace(/\/\*[\s\S]*?\*\/|(?:\/\/|<!--|-->).*/g, (comment) => " ".repeat(comment.length));
    const at = left.end + between.indexOf(operator);
    this.wrap({ start, end } as Node, ` ${PROBES}["${operator}"](${this.site()},`, ")");
    this.edited.update(at, at + operator.length, ",");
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
      const [site] = values.map(() => this.site());
      this.wrap(discriminant, ` ${PROBES}.cases(${site},(`, `),[${values.join()}])`);
    }
    for (const one of cases) {
      const label = one.test ? `case ${this.excerpt(one.test)}` : "default";
      if (one.consequent.length > 0)
        this.edited.appendRight(
          one.consequent[0].start,
          ` ${PROBES}.branch(${this.outcome(one, `${label} is taken`)});`,
        );
    }
  }

  visit(node: AnyNode, parent: AnyNode): void {
    if (
      node.type === "FunctionDeclaration" &&
      parent.type === "Program" &&
      node.id &&
      this.options.isHelper?.(node.id.name)
    )
      return;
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
        this.edited.appendRight(
          node.body.start + 1,
          `${PROBES}.branch(${this.outcome(node, "this catches an error")});`,
        );
        break;
      case "SwitchStatement":
        this.switch(node);
        break;
      case "BinaryExpression":
        this.comparison(node);
        break;
      case "ImportExpression":
        if (this.options.importer !== undefined) {
          const path = JSON.stringify(this.options.importer);
          this.edited.update(node.start, node.start + "import".length, `${PROBES}.importFrom(${path})`);
        }
        break;
      case "CallExpression": {
        const [sought] = node.arguments;
        const method =
          node.callee.type === "MemberExpression" && !node.callee.computed ? node.callee.property : undefined;
        if (
          method?.type === "Identifier" &&
          SEARCHES.has(method.name) &&
          sought &&
          sought.type !== "SpreadElement" &&
          sought.type !== "Literal"
        )
          this.wrap(sought, `${PROBES}.sought(`, ")");
        break;
      }
    }
    this.children(node);
  }

  private children(node: AnyNode): void {
    for (const value of Object.values(node)) {
      if (isNode(value)) this.visit(value, node);
      else if (Array.isArray(value)) for (const item of value) if (isNode(item)) this.visit(item, node);
    }
  }
}

function edit(text: string, { tree, semicolons }: Parsed, options: Options): Instrumenter {
  const instrumenter = new Instrumenter(text, options);
  // A probe's closing parenthesis could otherwise make the next line its arguments.
  for (const offset of semicolons) instrumenter.edited.appendLeft(offset, ";");
  instrumenter.visit(tree, tree);
  return instrumenter;
}

/** For each line, the columns of the instrumented code that have a character of the text, each with its column there. */
export function columnsOf(text: string, parsed: Parsed, options: Options): (readonly [number, number])[][] {
  const { mappings } = edit(text, parsed, options).edited.generateDecodedMap({ hires: true });
  return mappings.map((line) => line.map(([column, , , original = 0]) => [column, original]));
}

export function instrument(text: string, parsed: Parsed, options: Options): Instrumented {
  const { edited, sites, outcomes, literals } = edit(text, parsed, options);
  return { code: edited.toString(), sites, outcomes, literals };
}
