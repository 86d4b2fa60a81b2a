// Writes texts in the syntaxes of common formats.
import { codesOf } from "../input/code-points.js";
import type { Random } from "../input/random.js";
import { SYNTAXES } from "../input/syntaxes/index.js";
import { SHARED, type Syntax } from "../input/syntaxes/syntax.js";
import { VALUES, type ValueKind } from "../input/syntaxes/values.js";
import { grammarOfRules, type Term } from "../input/text/grammar.js";
import { Derivation } from "./derivation.js";
import type { Text } from "./text.js";

const [LINE_FEED, SPACE, QUOTE_MARK] = codesOf("\n >");

const VALUE_ROOM = 24;

/** A format is one kind of whole text of a syntax, such as a selector of CSS. */
export interface Format {
  readonly name: string;
  readonly syntax: Syntax;
  readonly start: string;
}

export const TEXT_FORMATS: readonly Format[] = Object.entries(SYNTAXES).flatMap(([name, syntax]) =>
  syntax.starts.map((start) => ({ name: `${name} ${start}`, syntax, start })),
);

interface Rulebook {
  readonly byName: ReadonlyMap<string, Term>;
  readonly nameOf: ReadonlyMap<Term, string>;
  /** These are the syntax's own rules. */
  readonly own: readonly Term[];
}

const rulebooks = new Map<Syntax, Rulebook>();

function rulebookOf(syntax: Syntax): Rulebook {
  const known = rulebooks.get(syntax);
  if (known) return known;
  const rules = { ...syntax.rules, ...SHARED };
  // A grammar's first terms are its rules, in order.
  const { terms } = grammarOfRules(rules);
  const names = Object.keys(rules);
  const rulebook = {
    byName: new Map(names.map((name, at) => [name, terms[at]])),
    nameOf: new Map(names.map((name, at) => [terms[at], name])),
    own: terms.slice(0, Object.keys(syntax.rules).length),
  };
  rulebooks.set(syntax, rulebook);
  return rulebook;
}

/** This derivation keeps a text short, and gives the shared rules their meaning. */
class Writing extends Derivation {
  private margin: readonly number[] = [];

  constructor(
    random: Random,
    text: Text,
    room: number,
    private readonly rulebook: Rulebook,
  ) {
    super(random, text, room);
  }

  protected override get isSpent(): boolean {
    return this.room < 0;
  }

  override add(term: Term): void {
    const { codes, text, margin, captured } = this;
    switch (this.rulebook.nameOf.get(term)) {
      case undefined:
        super.add(term);
        break;
      case "word":
        codes.push(...text.name());
        break;
      case "any":
        codes.push(...text.word(4));
        break;
      case "margin":
        // A quotation's marks stand on each of its lines.
        this.margin = codes
          .slice(codes.lastIndexOf(LINE_FEED) + 1)
          .map((code) => (code === QUOTE_MARK ? code : SPACE));
        break;
      case "nl":
        codes.push(LINE_FEED, ...margin);
        break;
      default:
        // A margin and a group belong to their rule, so that an element closes with its own name.
        this.captured = undefined;
        super.add(term);
        this.margin = margin;
        this.captured = captured;
    }
  }
}

export class Writer {
  constructor(
    private readonly random: Random,
    private readonly text: Text,
  ) {}

  /** Writes a whole text, with about `room` characters more than the shortest. */
  whole({ syntax, start }: Omit<Format, "name">, room: number): string {
    const rulebook = rulebookOf(syntax);
    return this.write(rulebook, rulebook.byName.get(start) as Term, room);
  }

  /** Writes a short text of any rule of the format's syntax. */
  piece({ syntax }: Format): string {
    const rulebook = rulebookOf(syntax);
    return this.write(rulebook, this.random.pick(rulebook.own), this.random.scaled(12));
  }

  /** Writes a name, a number or a quoted text, for any syntax. */
  value(kind: ValueKind): string {
    return this.whole({ syntax: VALUES, start: kind }, VALUE_ROOM);
  }

  private write(rulebook: Rulebook, term: Term, room: number): string {
    const writing = new Writing(this.random, this.text, room, rulebook);
    writing.add(term);
    return String.fromCodePoint(...writing.codes);
  }
}
