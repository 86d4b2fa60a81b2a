// What is known of the loaded files as a whole: their literals, and the branches that nothing has taken.
import { installProbes, untaken } from "@pun-lang/instrument";
import type { Words } from "@pun-lang/interpreter/internal";
import { isOwn, shownPath } from "../loader/paths.js";
import { loadedSources, type SourceFile } from "../loader/sources.js";
import type { SurveyReply } from "../protocol.js";

const MOST_LITERALS = 300;

const probes = installProbes();

/** The keys of the branches that have been taken. Those of loading count for every test. */
export const reached = { loading: new Set<number>(), calls: new Set<number>() };

/** In an order that does not depend on how they came to be loaded. */
const sorted = (): SourceFile[] => [...loadedSources().values()].sort((a, b) => (a.path < b.path ? -1 : 1));

/** All those of the user's own files, and then those outside the functions of their packages. */
export function literals(): Words {
  const of = ({ id, path, text, mappings }: SourceFile): Words[] => {
    const { top, functions = {} } = probes.literalsOf(id) ?? {};
    // The helpers that TypeScript emits have words of their own.
    const isWritten = (word: string): boolean => !mappings || /[^\w .]/.test(word) || text.includes(word);
    return [...(isOwn(path) ? Object.values(functions) : []), top].flatMap((words) =>
      words ? { ...words, strings: words.strings.filter(isWritten) } : [],
    );
  };
  const found = sorted()
    .sort((a, b) => Number(isOwn(b.path)) - Number(isOwn(a.path)))
    .flatMap(of);
  return {
    strings: [...new Set(found.flatMap(({ strings }) => strings))].slice(0, MOST_LITERALS),
    numbers: [...new Set(found.flatMap(({ numbers }) => numbers))].slice(0, MOST_LITERALS),
  };
}

export function survey(): SurveyReply {
  const unreached = sorted().flatMap(({ id, path, branches }) => {
    const took = (site: number): boolean =>
      reached.calls.has(probes.keyOf(id, site)) || reached.loading.has(probes.keyOf(id, site));
    return untaken(branches, took).map(({ offset, line, column, text, isCall }) => ({
      file: shownPath(path),
      line,
      column,
      start: offset,
      end: offset,
      text,
      uncalled: isCall || undefined,
    }));
  });
  reached.calls.clear();
  return {
    unreached,
    uninstrumented: sorted().flatMap(({ path, unparsed }) => (unparsed ? shownPath(path) : [])),
  };
}
