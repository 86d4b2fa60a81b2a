// Makes the strings of an input match the patterns that its test tried on them.
import { type Pattern, stringOf, textOf } from "@pun-lang/interpreter/internal";
import type { Anatomy, Part } from "../input/anatomy.js";
import { stringsIn } from "../input/long-lists.js";
import { type Setting, withSettings } from "../input/numbers.js";
import type { Shape } from "../input/shape.js";
import { type Edit, type Editor, editOf } from "./editor.js";

export interface Source {
  readonly part: Part;
  readonly own: string;
}

export const sourcesIn = (from: Anatomy, only?: Shape): Source[] =>
  stringsIn(from, only).map((part) => ({ part, own: textOf(part.value) }));

/** Finds the string that a tested text came from. The code may have tested a piece of it, or put more around it. */
export const sourceOf = (strings: readonly Source[], tested: string): Source | undefined =>
  strings.find(({ own }) => own === tested) ??
  strings.find(({ own }) => own.includes(tested)) ??
  strings.toSorted((a, b) => b.own.length - a.own.length).find(({ own }) => tested.includes(own));

/** Takes off what the code will put around a string again. An empty string may have stood anywhere in the tested text. */
function unframed(text: string, tested: string, own: string): string {
  const at = tested.indexOf(own);
  const [before, after] =
    own === "" ? [tested, tested] : [tested.slice(0, at), tested.slice(at + own.length)];
  let [start, cut] = [0, 0];
  while (start < before.length && text[start] === before[start]) start++;
  while (cut < after.length && start + cut < text.length && text.at(-1 - cut) === after.at(-1 - cut)) cut++;
  return text.slice(start, text.length - cut);
}

/** Changes a string so that the text which came from it is a match, or else a near miss. */
export function matchSetting(
  { random, patterns }: Editor,
  pattern: Pattern,
  { part, own }: Source,
  tested: string,
  misses: boolean,
): Setting {
  const drawn = patterns.draw(pattern, misses);
  // A pattern without an anchor finds its match among other text.
  const at = pattern.source.startsWith("^") || random.chance(0.3) ? -1 : random.between(0, tested.length);
  const changed = at < 0 ? drawn : tested.slice(0, at) + drawn + tested.slice(at);
  const text = own.includes(tested) ? own.replace(tested, () => changed) : unframed(changed, tested, own);
  return [part, stringOf(text)];
}

/**
 * Where the input has a text that was tested against a pattern, this edit puts a match in its place. It changes one
 * such text, or most of them.
 */
export const matchEdit = (shape: Shape): Edit => ({
  ...editOf("match", (editor, from) => {
    const { random, sources } = editor;
    const tests = (sources.operands?.()?.patterns ?? []).flatMap((pattern) =>
      (pattern.texts.length > 0 ? pattern.texts : [undefined]).map((text) => ({ pattern, text })),
    );
    if (tests.length === 0) return undefined;
    let left = random.shuffled(sourcesIn(from, shape));
    const settings: Setting[] = [];
    const isMany = random.chance(0.5);
    for (const { pattern, text } of random.shuffled(tests).slice(0, isMany ? 20 : 1)) {
      const found = text === undefined ? undefined : sourceOf(left, text);
      // The code may have changed the text before it tested it. Then any string may be the one.
      const source = found ?? (settings.length === 0 ? left.at(0) : undefined);
      if (source === undefined) continue;
      const tested = (found && text) ?? source.own;
      settings.push(matchSetting(editor, pattern, source, tested, !isMany && random.chance(0.3)));
      left = left.filter((one) => one !== source);
    }
    return settings.length > 0 ? withSettings(from, settings) : undefined;
  }),
  isCalledFor: ({ patterns }) => patterns.length > 0,
});
