// Draws text that matches a regular expression of the code under test, or nearly does.
import type { Pattern } from "@pun-lang/interpreter/internal";
import { codesOf, isSurrogate } from "../input/code-points.js";
import { ANY, has } from "../input/text/characters.js";
import { grammarOfRegExp, type Sought, type Term } from "../input/text/grammar.js";
import { Language } from "../input/text/language.js";
import type { Problem } from "../problem.js";
import type { Drawer } from "./drawer.js";

const MOST_LENGTH = 1500;

/** A match has up to about this many characters that it could do without. */
const USUAL_ROOM = 40;

/** Code that builds patterns from its input has ever new ones, so they are forgotten once there are so many. */
const MOST_KNOWN = 500;

/**
 * Only an automaton can make a text keep its lookarounds. That is costly to build, so it is for a pattern of at most
 * so many terms that has been drawn from so many times.
 */
const [MOST_MENDED_TERMS, DRAWS_BEFORE_MENDING] = [200, 3];

const LOOKS_AROUND = /\(\?<?[=!]|\\b/i;

interface Known {
  readonly grammar: Sought;
  draws: number;
  language?: Language;
}

export class Patterns {
  private readonly known = new Map<string, Known | undefined>();

  constructor(
    private readonly problem: Problem,
    private readonly drawer: Drawer,
  ) {}

  /**
   * Draws a match. If it `misses`, it has a character just outside its class, or a repeat just too short or too long.
   */
  draw(pattern: Pattern, misses: boolean, room = USUAL_ROOM): string {
    const known = this.knownOf(pattern);
    if (known === undefined) return "";
    const derived = this.derive(known.grammar.match, room);
    const codes = LOOKS_AROUND.test(pattern.source) ? this.inContext(known, derived) : derived;
    this.problem.charge("drawn value", codes.length);
    // Without the `u` flag, the two halves of an astral character are drawn one after the other.
    const joined = codesOf(String.fromCodePoint(...(misses ? this.missed(known.grammar, codes) : codes)));
    return String.fromCodePoint(...joined.filter((code) => !isSurrogate(code)));
  }

  private knownOf({ source, flags }: Pattern): Known | undefined {
    const key = `${flags}/${source}`;
    if (!this.known.has(key)) {
      if (this.known.size === MOST_KNOWN) this.known.clear();
      const grammar = grammarOfRegExp(source, flags);
      this.problem.charge("drawn value", 4 * source.length);
      this.known.set(key, grammar && { grammar, draws: 0 });
    }
    return this.known.get(key);
  }

  private derive(term: Term, room = USUAL_ROOM): number[] {
    const { limited, random } = this.drawer;
    return limited.derive(term, 4 + random.scaled(room)).codes.slice(0, MOST_LENGTH);
  }

  /** Puts text around a match for its lookarounds to see, and mends it until they hold. */
  private inContext(known: Known, match: number[]): readonly number[] {
    const { grammar } = known;
    const { random } = this.drawer;
    const seenBy = (isBehind: boolean): number[] => {
      const looks = grammar.terms.flatMap((one) =>
        one.kind === "look" && !one.negate && one.isBehind === isBehind ? one.item : [],
      );
      return looks.length > 0 && random.chance(0.5) ? this.derive(random.pick(looks)) : [];
    };
    const codes = [...seenBy(true), ...match, ...seenBy(false)];
    const { length } = grammar.terms;
    if (length > MOST_MENDED_TERMS || ++known.draws <= DRAWS_BEFORE_MENDING) return codes;
    this.problem.charge("drawn value", (known.language ? 10 : 200) * length);
    known.language ??= new Language(grammar, 0, MOST_LENGTH);
    return known.language.simplest ? known.language.mended(codes) : codes;
  }

  private missed({ terms }: Sought, codes: readonly number[]): readonly number[] {
    const { random } = this.drawer;
    const at = random.below(codes.length);
    const code = codes.at(at);
    if (code === undefined) return codes;
    if (random.chance(0.4)) return random.chance(0.5) ? codes.toSpliced(at, 1) : codes.toSpliced(at, 0, code);
    const beyond = terms
      .flatMap((one) => (one.kind === "characters" && has(one.set, code) ? one.set : []))
      .flatMap(([first, last]) => [first - 1, last + 1])
      .filter((one) => has(ANY, one));
    return codes.with(at, random.pick(beyond) ?? code);
  }
}
