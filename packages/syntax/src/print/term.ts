import { builders, printer } from "prettier/doc";
import { type Arm, type Operator, PRECEDENCE, type Term, type TermOf } from "../ast.js";
import { Comments, type Doc } from "./comments.js";
import { printLiteral } from "./literal.js";
import {
  hasMinus,
  isShorthand,
  printParameters,
  printPattern,
  startsWithNode,
  wouldTakeFields,
} from "./pattern.js";
import { typeText } from "./type.js";

const { align, fill, group, hardline, indent, line, softline } = builders;

const NEGATION = PRECEDENCE.length;
const APPLICATION = NEGATION + 1;
const ATOM = APPLICATION + 1;

/**
 * What comes after a term: something that it cannot take in, further arms, or an operator or argument.
 * `if`, `let`, `\`, `rec` and `case` reach as far right as they can, so this decides their parentheses.
 */
type Followed = "by closer" | "by arms" | "by operator";

const levelOf = (operator: Operator): number =>
  PRECEDENCE.findIndex((row: readonly Operator[]) => row.includes(operator));

/** Fields with these names could be read as the start of a declaration, if an argument follows them. */
const STARTS_DECLARATION: ReadonlySet<string> = new Set(["property", "import"]);

/** Entries between braces: on one line, or one to a line. */
export function braced(open: string, entries: readonly (readonly [gap: Doc, entry: Doc])[]): Doc {
  const parts = entries.map((entry, index) => [...entry, index < entries.length - 1 ? "," : ""]);
  return group([open, indent(parts), line, "}"]);
}

export class TermPrinter {
  /** On one line, indentation cannot tell where a `case` ends, so parentheses do. */
  private readonly breaks: Doc;

  constructor(
    private readonly comments: Comments,
    private readonly oneLine: boolean,
    /** Whether literals keep the spelling that they were written in. */
    private readonly asWritten: boolean,
  ) {
    this.breaks = oneLine ? line : hardline;
  }

  /** A head, such as `f x =`, with its body on the same line or indented below. */
  hanging(head: Doc, body: Term, followed: Followed = "by closer"): Doc {
    return group([head, indent([this.comments.gap(body), this.term(body, 0, followed)])]);
  }

  term(term: Term, level = 0, followed: Followed = "by closer"): Doc {
    return this.needsParentheses(term, level, followed) ? this.wrapped(term) : this.bare(term, followed);
  }

  private needsParentheses(term: Term, level: number, followed: Followed): boolean {
    switch (term.kind) {
      case "if":
      case "let":
      case "lambda":
      case "rec":
        return level === ATOM || followed === "by operator";
      case "case":
        return level === ATOM || followed === "by operator" || (followed === "by arms" && this.oneLine);
      case "operators":
        return level > levelOf(term.operators[0]);
      case "negate":
        return level > NEGATION;
      case "integer":
      case "float":
        return level > NEGATION && hasMinus(term);
      case "apply":
        return level > APPLICATION;
      // The grammar can do without these, but `f Just [x]` reads as two arguments.
      case "construct":
        return level > APPLICATION && term.fields.length > 0;
      case "record":
        return level > APPLICATION && term.tag !== undefined;
      default:
        return false;
    }
  }

  private wrapped(term: Term): Doc {
    return ["(", align(1, this.bare(term, "by closer")), ")"];
  }

  private bare(term: Term, followed: Followed): Doc {
    switch (term.kind) {
      case "integer":
      case "boolean":
        return String(term.value);
      case "float":
      case "character":
      case "string":
        return printLiteral(term, this.asWritten);
      case "record":
        return this.record(term);
      case "select": {
        const { subject, labels } = term;
        // Without its parentheses, an inner selection would join this one's chain.
        const inner = subject.kind === "select" ? this.wrapped(subject) : this.term(subject, ATOM);
        return [inner, labels.map(({ text }) => `.${text}`)];
      }
      case "annotated":
        return ["(", align(1, this.term(term.term)), ` : ${typeText(term.type)})`];
      case "section":
        return `(${term.operator})`;
      case "unit":
        return "()";
      case "variable":
        return term.name;
      case "leaf":
        return "leaf";
      case "tuple":
        return this.items("(", term.items, ")");
      case "list":
        return this.items("[", term.items, "]");
      case "construct":
        return term.fields.length === 0
          ? term.name.text
          : this.items(`${term.name.text} [`, term.fields, "]");
      case "node":
        return group(["[node", indent(this.args(term.fields)), "]"]);
      case "apply":
        return group([this.atom(term.callee, term.args[0]), indent(this.args(term.args))]);
      case "negate":
        return ["-", this.term(term.operand, APPLICATION, "by operator")];
      case "operators":
        return this.operators(term, followed);
      case "lambda":
        return this.hanging(
          `\\${printParameters(term.parameters, this.asWritten).trimStart()} ->`,
          term.body,
          followed,
        );
      case "rec":
        return this.hanging(`rec ${term.name.text} .`, term.body, followed);
      case "let":
        return this.lets(term, followed);
      case "if":
        return this.branches(term, followed);
      case "case":
        return group([
          ["case ", align(5, this.term(term.subject)), " of"],
          term.arms.map((arm) => [
            this.comments.gap(arm, this.breaks),
            this.hanging(this.armHead(arm), arm.body, "by arms"),
          ]),
        ]);
    }
  }

  private armHead({ pattern, guard }: Arm): Doc {
    const condition = guard ? [" if ", align(4, this.term(guard, 0, "by operator"))] : "";
    return [`; ${printPattern(pattern, this.asWritten)}`, condition, " ->"];
  }

  private record({ tag, base, entries }: TermOf<"record">): Doc {
    const { comments } = this;
    return braced(tag ? `${tag.text} {` : "{", [
      ...(base ? [[comments.gap(base), ["...", this.term(base)]] as [Doc, Doc]] : []),
      ...entries.map((entry): [Doc, Doc] => [
        comments.gap(entry),
        isShorthand(entry) ? entry.label.text : this.hanging(`${entry.label.text}:`, entry.value),
      ]),
    ]);
  }

  private atom(term: Term, next: Term | undefined): Doc {
    const misleads =
      next && term.kind === "select" && STARTS_DECLARATION.has(term.labels[term.labels.length - 1].text);
    return misleads || wouldTakeFields(term, next) ? this.wrapped(term) : this.term(term, ATOM);
  }

  private args(args: readonly Term[]): Doc {
    return args.map((arg, index) => [this.comments.gap(arg), this.atom(arg, args[index + 1])]);
  }

  private items(open: string, items: readonly Term[], close: string): Doc {
    if (items.length === 0) return open + close;
    const start = this.comments.gap(items[0], softline);
    const parts = items.flatMap((item, index) => [
      ...(index === 0 ? [] : [this.comments.gap(item)]),
      [
        index === 0 && open === "[" && startsWithNode(item) ? this.wrapped(item) : this.term(item),
        index < items.length - 1 ? "," : "",
      ],
    ]);
    const numbers = items.every(({ kind }) => kind === "integer" || kind === "float" || kind === "character");
    return group([open, indent([start, numbers ? fill(parts) : parts]), softline, close]);
  }

  private operators({ operators, operands }: TermOf<"operators">, followed: Followed): Doc {
    const level = levelOf(operators[0]) + 1;
    const first = this.term(operands[0], level, "by operator");
    const rest = operators.map((operator, index) => {
      const operand = operands[index + 1];
      const gap = this.comments.gap(operand);
      // Any last operand could reach to the right unbracketed, but only a conclusion reads well so.
      const concludes = operator === "==>" && index === operators.length - 1;
      const doc = this.term(operand, level, concludes ? followed : "by operator");
      return [gap, operator, " ", align(operator.length + 1, doc)];
    });
    return group([first, rest]);
  }

  /** A chain's last part keeps its parentheses if it is of the same kind, or it would join the chain. */
  private lets({ bindings, body }: TermOf<"let">, followed: Followed): Doc {
    const between = bindings.length > 1 ? this.breaks : line;
    const heads = bindings.map(({ pattern, parameters, value }, index) => [
      this.hanging(
        `let ${printPattern(pattern, this.asWritten)}${printParameters(parameters, this.asWritten)} =`,
        value,
      ),
      " in",
      this.comments.gap(bindings[index + 1] ?? body, between),
    ]);
    return group([heads, body.kind === "let" ? this.wrapped(body) : this.term(body, 0, followed)]);
  }

  private branches({ branches, otherwise }: TermOf<"if">, followed: Followed): Doc {
    const between = branches.length > 1 ? this.breaks : line;
    const heads = branches.map(({ condition, result }, index) => {
      const keyword = index === 0 ? "if " : "else if ";
      return [
        this.hanging([keyword, align(keyword.length, this.term(condition)), " then"], result),
        this.comments.gap(branches[index + 1] ?? otherwise, between),
      ];
    });
    return group([
      heads,
      this.hanging("else", otherwise, otherwise.kind === "if" ? "by operator" : followed),
    ]);
  }
}

export function layOut(doc: Doc, width: number): string {
  return printer.printDocToString(doc, { printWidth: width, tabWidth: 2, useTabs: false }).formatted;
}

/** Source text that parses back to the term: on one line, or wrapped to a width. */
export function printTerm(term: Term, width = Number.POSITIVE_INFINITY): string {
  const terms = new TermPrinter(new Comments([]), width === Number.POSITIVE_INFINITY, false);
  return layOut(group(terms.term(term)), width);
}
