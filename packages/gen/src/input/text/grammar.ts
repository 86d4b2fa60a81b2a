// A grammar says which texts there are. It is read from a regular expression, or from rules that may name each other.
import { type AST, RegExpParser } from "@eslint-community/regexpp";
import {
  ANY,
  type Characters,
  charactersOf,
  complement,
  FIRST_ASTRAL,
  LINE_ENDS,
  looseCharactersOf,
  scan,
  unitsOf,
  upTo,
} from "./characters.js";

type Form =
  | { readonly kind: "characters"; readonly set: Characters }
  | { readonly kind: "sequence"; readonly items: readonly Term[] }
  | { readonly kind: "choice"; readonly items: Term[]; readonly weights: number[] }
  | { readonly kind: "repeat"; readonly item: Term; readonly least: number; readonly most: number }
  | { readonly kind: "look"; readonly item: Term; readonly isBehind: boolean; readonly negate: boolean }
  /** Only a group that something refers to is a capture. */
  | { readonly kind: "capture"; readonly item: Term; readonly group: number }
  | { readonly kind: "reference"; readonly item: Term; readonly group: number; readonly isSure: boolean };

/** No text of a term has fewer UTF-16 units than `shortest`, or more than `longest`. */
export type Term = Form & { shortest: number; longest: number };

export interface Grammar {
  readonly start: Term;
  readonly terms: readonly Term[];
}

/**
 * A rule is a regular expression under the `u` flag, in which `<name>` stands for another rule. Or it is several such,
 * each after its weight in a draw. The first rule is the start. No rule may begin with itself,
 * and a rule that nests should read a text in one way only, or the ways double at each level.
 */
export type Rules = Readonly<Record<string, string | readonly (readonly [weight: number, source: string])[]>>;

/** While rules are parsed, each name is a character of private use, counted from this one. */
const FIRST_NAME = 0xf0000;

export const times = (count: number, length: number): number =>
  count === 0 || length === 0 ? 0 : count * length;

function lengthOf(term: Term, which: "shortest" | "longest", of: (inner: Term) => number): number {
  const isLeast = which === "shortest";
  switch (term.kind) {
    case "characters":
      if (term.set.length === 0) return isLeast ? Number.POSITIVE_INFINITY : 0;
      return unitsOf(isLeast ? term.set[0][0] : term.set[term.set.length - 1][1]);
    case "sequence":
      return term.items.reduce((sum, item) => sum + of(item), 0);
    case "choice":
      return (isLeast ? Math.min : Math.max)(...term.items.map(of));
    case "repeat":
      return times(isLeast ? term.least : term.most, of(term.item));
    case "look":
      return 0;
    default:
      return isLeast && term.kind === "reference" && !term.isSure ? 0 : of(term.item);
  }
}

const ancestorsOf = ({ parent }: AST.Node): AST.Node[] => (parent ? [parent, ...ancestorsOf(parent)] : []);

const maySkip = (node: AST.Node): boolean =>
  node.type === "Quantifier" ? node.min === 0 : "alternatives" in node && node.alternatives.length > 1;

/** Every term has every field, in one order, so that the code which walks a grammar meets objects of one layout. */
const BLANK = {
  kind: undefined as unknown,
  shortest: Number.POSITIVE_INFINITY,
  longest: -1,
  ...(Object.fromEntries(
    "set items weights item least most isBehind negate group isSure"
      .split(" ")
      .map((name) => [name, undefined]),
  ) as object),
};

function exactCharactersOf(node: AST.Node, flags: string): Characters {
  const isAsked = flags.includes("i") || (flags.includes("s") && node.raw === ".");
  return isAsked ? scan(node.raw, flags) : charactersOf(node);
}

class Reader {
  private readonly terms: Term[] = [];
  private readonly groups = new Map<AST.Node, Term>();
  readonly named: Term[] = [];

  constructor(private readonly setOf = exactCharactersOf) {}

  add(form: Form): Term {
    const term = Object.assign({ ...BLANK }, form);
    this.terms.push(term);
    return term;
  }

  parse(source: string, flags = "u"): Term {
    const mode = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
    return this.either(
      new RegExpParser().parsePattern(source, 0, source.length, mode),
      flags.replace(/[guy]/g, ""),
    );
  }

  finish(start: Term): Grammar {
    for (let changed = true; changed; ) {
      changed = false;
      for (const term of this.terms) {
        const shortest = lengthOf(term, "shortest", (inner) => inner.shortest);
        changed ||= shortest < term.shortest;
        term.shortest = shortest;
      }
    }
    const longest = (term: Term): number => {
      if (term.longest >= 0) return term.longest;
      // A term that is met again inside itself has no limit.
      term.longest = Number.POSITIVE_INFINITY;
      term.longest = lengthOf(term, "longest", longest);
      return term.longest;
    };
    this.terms.forEach(longest);
    return { start, terms: this.terms };
  }

  private choice(items: Term[]): Term {
    return items.length === 1 ? items[0] : this.add({ kind: "choice", items, weights: items.map(() => 1) });
  }

  private sequence(items: readonly Term[]): Term {
    return items.length === 1 ? items[0] : this.add({ kind: "sequence", items });
  }

  private either({ alternatives }: { alternatives: AST.Alternative[] }, flags: string): Term {
    return this.choice(
      alternatives.map(({ elements }) => this.sequence(elements.map((one) => this.read(one, flags)))),
    );
  }

  private read(node: AST.Element, flags: string): Term {
    switch (node.type) {
      case "Assertion":
        return this.assertion(node, flags);
      case "Quantifier":
        return this.add({
          kind: "repeat",
          item: this.read(node.element, flags),
          least: node.min,
          most: node.max,
        });
      case "Group": {
        const kept = [...flags].filter((flag) => !node.modifiers?.remove?.raw.includes(flag));
        return this.either(node, [...new Set([...kept, ...(node.modifiers?.add.raw ?? "")])].join(""));
      }
      case "CapturingGroup": {
        const item = this.either(node, flags);
        this.groups.set(node, item);
        return node.references.length > 0 ? this.add({ kind: "capture", item, group: node.start }) : item;
      }
      case "Backreference":
        return this.sequence([node.resolved].flat().flatMap((group) => this.reference(node, group)));
      default: {
        const rule = node.type === "Character" ? this.named[node.value - FIRST_NAME] : undefined;
        return rule ?? this.add({ kind: "characters", set: this.setOf(node, flags) });
      }
    }
  }

  /** A group that has not ended yet has captured nothing. What a lookaround captured is known only inside it. */
  private reference(node: AST.Backreference, group: AST.CapturingGroup): Term[] {
    const item = this.groups.get(group);
    if (item === undefined) return [];
    const shared = new Set(ancestorsOf(node));
    const own = ancestorsOf(group);
    const apart = own.filter((one) => !shared.has(one));
    const isHidden = apart.some(({ type }) => type === "Assertion");
    const isSure = !apart.some(maySkip) && own[apart.length].type === "Alternative";
    const term = this.add({ kind: "reference", item, group: group.start, isSure: isSure && !isHidden });
    return [isHidden ? this.choice([item, term]) : term];
  }

  /** An anchor and a word's boundary are lookarounds too. */
  private assertion(node: AST.Assertion, flags: string): Term {
    if (node.kind === "lookahead" || node.kind === "lookbehind") {
      const item = this.either(node, flags);
      return this.add({ kind: "look", item, isBehind: node.kind === "lookbehind", negate: node.negate });
    }
    const inLine = flags.includes("m") ? complement(LINE_ENDS) : ANY;
    const set = node.kind === "word" ? scan(String.raw`[\w]`, flags.replace("v", ""), 0x2200) : inLine;
    const item = this.add({ kind: "characters", set });
    const look = (isBehind: boolean, negate: boolean): Term =>
      this.add({ kind: "look", item, isBehind, negate });
    if (node.kind !== "word") return look(node.kind === "start", true);
    return this.choice(
      [true, false].map((before) =>
        this.sequence([look(true, !before), look(false, before !== node.negate)]),
      ),
    );
  }
}

/** The pattern must be one that `RegExp` takes under the `u` flag. */
export function grammarOfPattern(source: string): Grammar {
  const reader = new Reader();
  return reader.finish(reader.parse(source));
}

/** This grammar has the texts in which a regular expression finds a `match`. */
export interface Sought extends Grammar {
  readonly match: Term;
}

/** Gives nothing for an expression that is too new or too deep to read. */
export function grammarOfRegExp(source: string, flags: string): Sought | undefined {
  // Without one of these flags, an astral character is two units, which no single set matches.
  const top = /[uv]/.test(flags) ? Number.POSITIVE_INFINITY : FIRST_ASTRAL - 1;
  const reader = new Reader((node, own) => upTo(looseCharactersOf(node, own), top));
  try {
    const match = reader.parse(source, flags);
    const item = reader.add({ kind: "characters", set: ANY });
    const rest = reader.add({ kind: "repeat", item, least: 0, most: Number.POSITIVE_INFINITY });
    const items = [...(source.startsWith("^") ? [] : [rest]), match, ...(source.endsWith("$") ? [] : [rest])];
    return { ...reader.finish(reader.add({ kind: "sequence", items })), match };
  } catch {
    return undefined;
  }
}

export function grammarOfRules(rules: Rules): Grammar {
  const reader = new Reader();
  const names = Object.keys(rules);
  const choices = names.map(() => ({
    kind: "choice" as const,
    items: [] as Term[],
    weights: [] as number[],
  }));
  reader.named.push(...choices.map((choice) => reader.add(choice)));
  const standIn = (_: string, name: string): string => String.fromCodePoint(FIRST_NAME + names.indexOf(name));
  const named = new RegExp(`<(${names.join("|")})>`, "g");
  for (const [at, rule] of Object.values(rules).entries())
    for (const [weight, source] of typeof rule === "string" ? [[1, rule] as const] : rule) {
      choices[at].items.push(reader.parse(source.replace(named, standIn)));
      choices[at].weights.push(weight);
    }
  return reader.finish(reader.named[0]);
}
