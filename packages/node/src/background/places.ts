// Maps a place in emitted code back to its source.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";

/** Both count from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Code without mappings is its own source. */
export interface Mapped {
  readonly mappings?: string | undefined;
  readonly sources?: readonly (string | null)[];
}

/** What it gives has nothing for code that a compiler made up. `source` is set if the map names its sources. */
export function placesOf({
  mappings,
  sources = [""],
}: Mapped): (place: Place) => (Place & { readonly source?: string }) | undefined {
  if (mappings === undefined) return (place) => place;
  const map = new TraceMap({ version: 3, sources: [...sources], names: [], mappings });
  return (place) => {
    const { line, column, source } = originalPositionFor(map, { line: place.line, column: place.column - 1 });
    return line === null ? undefined : { line, column: column + 1, ...(source && { source }) };
  };
}
