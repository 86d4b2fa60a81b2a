// A draft is named after what it holds now. Its stored title only says which example or link it began as.
import { highlight } from "@pun-lang/syntax";
import { FILE } from "../protocol.js";
import { shortened } from "../results/wording.js";

const LONGEST = 40;

/** The menu is filled again at each edit, so no more than this much of a draft is read. */
const MOST_READ = 10_000;

/** Gives the names of its properties, or else its first line of code. */
export function nameOf(program: string): string {
  const text = program.slice(0, MOST_READ);
  const tokens = highlight({ name: FILE, text }).filter(({ kind }) => kind !== "comment");
  const words = tokens.map(({ span }) => text.slice(span.start, span.end));
  const properties = words.filter((_, at) => words[at - 1] === "property" && tokens[at].kind === "name");
  const [firstLine] = text.slice(tokens[0]?.span.start).trim().split("\n", 1);
  return shortened(properties.join(", ") || firstLine || "Empty", LONGEST);
}
