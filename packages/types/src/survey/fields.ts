// The fields that can be named at a place. Text there seldom parses, so a blank takes the place of the field's name,
// the declaration is finished, and inference is asked what the blank would be a field of.
import type { Module } from "@pun-lang/syntax";
import type { Analysed } from "../check.js";
import { isSole } from "../infer/records.js";
import { isFree, prune } from "../infer/unknown.js";
import { typePrinter } from "../print-type.js";
import { type Meaning, Meanings } from "./meanings.js";
import { BLANK, CLOSERS, finished, isCloser, type Word, wordsOf } from "./unfinished.js";

export interface Fields {
  /** Of the record that is meant. If its type is not known, of each one that it may be. */
  readonly meanings: readonly Meaning[];
  /** Whether the dot before the place is as likely to end the declaration: no bracket is open, and no record known. */
  readonly mayBeFullStop: boolean;
}

const NAME_AT_END = /[\p{L}_][\p{L}\p{M}\p{Nd}_'-]*$/u;
const LONGEST_NAME = 200;

/** The bracket that these words lead out of, and the names that start an entry on the way. `step` is the direction. */
function walkOut(words: readonly Word[], step: 1 | -1): { bracket?: string; labels: string[] } {
  const labels: string[] = [];
  let depth = 0;
  for (let at = step > 0 ? 0 : words.length - 1; words[at]; at += step) {
    const word = words[at];
    depth += step * (CLOSERS.has(word.text) ? 1 : isCloser(word) ? -1 : 0);
    if (depth < 0) return { bracket: word.text, labels };
    if (depth === 0 && /^[\p{L}_]/u.test(word.text) && [",", "{"].includes(words[at - 1]?.text))
      labels.push(word.text.normalize("NFC"));
  }
  return { labels };
}

/** Where the next declaration starts. An unfinished one can run into it, so a line that is not indented counts too. */
function endOfDeclaration({ source: { text }, declarations }: Module, offset: number): number {
  const lineEnd = offset + text.slice(offset).search(/[\r\n]|$/);
  const unindented = lineEnd + text.slice(lineEnd).search(/[\r\n](?!(?:then|else|in|of)\s)[\p{L}_]|$/u);
  return Math.min(
    unindented,
    declarations.find(({ span }) => span.start > lineEnd)?.span.start ?? text.length,
  );
}

/** Nothing unless a field's name starts at the offset. `taken` has the names in the same braces. */
function fieldsOfBlank(
  { analysis, files }: Analysed,
  offset: number,
  taken: readonly string[],
): { meanings: Meaning[]; known: boolean } | undefined {
  const [label, holder] =
    [...analysis.holders].find(([{ text, span }]) => text === BLANK && span.start === offset) ?? [];
  if (!label || !holder) return undefined;
  const owner = analysis.owners.get(label);
  const inScope = [...[...files.values()][files.size - 1].visible.types.values()].flat();
  const possible = (isFree(prune(holder)) ? inScope : [])
    .flatMap(({ constructors }) => constructors.filter(isSole))
    .filter(({ labels }) => taken.every((name) => labels?.includes(name)));
  const meanings = new Meanings(files.values(), analysis);
  const print = typePrinter();
  return {
    known: owner !== undefined,
    meanings: (owner ? [owner] : possible)
      .flatMap((tag) => tag.fields.map((_, at) => meanings.field(tag, at, holder, print)))
      .filter(({ name }) => !taken.includes(name)),
  };
}

export function fieldsAt(
  offset: number,
  module: Module,
  analyse: (text: string) => Analysed,
): Fields | undefined {
  const { text } = module.source;
  const typed = NAME_AT_END.exec(text.slice(Math.max(0, offset - LONGEST_NAME), offset))?.[0] ?? "";
  const wordStart = offset - typed.length;
  const start = module.declarations.findLast(({ span }) => span.start < wordStart)?.span.start;
  if (start === undefined) return undefined;
  const head = text.slice(start, wordStart);
  const before = wordsOf(head);
  const [operand, last] = [before.at(-2), before.at(-1)];
  const open = walkOut(before, -1);
  const selects = last?.text === "." && last.end === head.length && operand?.end === last.start;
  if (!selects && !(open.bracket === "{" && (last?.text === "{" || last?.text === ","))) return undefined;

  const end = endOfDeclaration(module, offset);
  const tail = text.slice(offset, end).replace(/^[\p{L}\p{M}\p{Nd}_'-]*/u, "");
  const taken = selects ? [] : [...open.labels, ...walkOut(wordsOf(tail), 1).labels];
  // What follows may decide the type, or may be what keeps the declaration from parsing.
  for (const rest of new Set([tail, ""])) {
    const analysed = analyse(text.slice(0, start) + finished(head + BLANK + rest) + text.slice(end));
    const found = fieldsOfBlank(analysed, wordStart, taken);
    if (found) return { meanings: found.meanings, mayBeFullStop: !found.known && open.bracket === undefined };
  }
  return undefined;
}
