// Reads a declaration that is still being typed, from its tokens alone.
import { highlight } from "@pun-lang/syntax";

export interface Word {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** A keyword that names a field is a name too. */
  readonly isName: boolean;
}

export const wordsOf = (text: string): Word[] =>
  highlight({ name: "", text })
    .filter(({ kind }) => kind !== "comment")
    .map(({ kind, span: { start, end } }) => ({
      text: text.slice(start, end),
      start,
      end,
      isName: kind === "name",
    }));

export const CLOSERS: ReadonlyMap<string, string> = new Map(Object.entries({ "(": ")", "[": "]", "{": "}" }));
export const isCloser = ({ text }: Word): boolean => [")", "]", "}"].includes(text);

/** It has no meaning, and so fits any type. */
export const BLANK = "_'blank";

/** Something that has to come before the declaration can end. */
interface Due {
  readonly metBy: readonly string[];
  readonly standIn: string;
}

const ARROWS = ["->", "→", "−>"];
const due = (word: string): Due => ({ metBy: [word], standIn: `${word} ${BLANK}` });
const ARM: Due = { metBy: ARROWS, standIn: `-> ${BLANK}` };
const LAMBDA: Due = { ...ARM, metBy: [...ARROWS, "."] };

/** What is due after each word, the nearest last. */
const DUE_AFTER = new Map<string, readonly Due[]>([
  ...Array.from(CLOSERS, ([open, close]): [string, Due[]] => [open, [{ metBy: [close], standIn: close }]]),
  ["if", [due("else"), due("then")]],
  ["let", [due("in"), due("=")]],
  ["case", [{ metBy: ["of"], standIn: `of ; _ -> ${BLANK}` }]],
  [";", [ARM]],
  ["\\", [LAMBDA]],
  ["λ", [LAMBDA]],
]);

/** The start of a definition or a property, with whatever it has opened closed, and with its full stop. */
export function finished(text: string): string {
  const words = wordsOf(text);
  const stop = words.at(-1)?.text === "." ? words.pop() : undefined;
  const pending = words[0]?.isName ? [due("=")] : [];
  for (const word of words.filter(({ isName }) => !isName)) {
    const nearest = pending.at(-1);
    const isGuard = word.text === "if" && nearest === ARM;
    if (nearest?.metBy.includes(word.text)) pending.pop();
    else if (!isGuard) pending.push(...(DUE_AFTER.get(word.text) ?? []));
  }
  const endings = pending.reverse().map(({ standIn }) => standIn);
  return `${text.slice(0, stop?.start)}\n  ${endings.join(" ")} .\n`;
}
