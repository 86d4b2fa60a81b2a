// The text of a generated module. Text from the source reaches it only as JSON strings and checked identifiers.
import { readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { normalised, type Snapshot } from "@pun-lang/node";
import { contentsOf, programOf } from "@pun-lang/node/worker";
import type { Source } from "@pun-lang/syntax";
import { withJsonEscapes } from "@pun-lang/syntax/internal";
import type { Mapping } from "@pun-lang/types/internal";
import { declarationsOf } from "./declarations.js";
import { type Exports, exportsOf } from "./exports.js";
import { MARK } from "./mark.js";
import { modelOf } from "./model.js";

export interface Generated {
  readonly module: string;
  readonly declarations: string;
  readonly leftOut: Exports["leftOut"];
}

const shipped = (name: string): string => readFileSync(join(__dirname, name), "utf8").trimEnd();

/** Safe also to show on a terminal, and to paste into a page's `<script>`. */
const inert = (source: Source): string =>
  withJsonEscapes(JSON.stringify(source)).replace(/<(?=[/!a-z])/gi, "\\u003c");

/** Sources are named from the main file's folder, so the module is the same wherever it is built. */
function loading(snapshot: Snapshot, mapping: Mapping): string {
  const { root, imports } = contentsOf(snapshot);
  const loaded = imports.filter((one): one is Source => "text" in one);
  const texts = new Map([root, ...loaded].map(({ name, text }) => [name, text]));
  const names = [...texts.keys()];
  const sources = Array.from(texts, ([name, text]) => {
    const portable = relative(dirname(normalised(root.name)), normalised(name)).replaceAll(sep, "/");
    return `  ${inert({ name: portable, text })},\n`;
  });
  return `const $sources = [\n${sources.join("")}];
// What each import names, in the order in which they are loaded.
const $imports = ${JSON.stringify(loaded.map(({ name }) => names.indexOf(name)))};
const $model = $runtime.load($sources[0], () => $sources[$imports.shift()]${mapping === "native" ? ", { native: true }" : ""});`;
}

/** An export is never a local variable, where it could hide a global that the runtime uses. */
function exporting({ functions, arbitraries, unchecked }: Exports): string {
  const oracles = Array.from(
    functions,
    ([{ name }, identifier], at) =>
      `const $${at} = $model.oracle(${JSON.stringify(name)});\nexport { $${at} as ${identifier} };\n`,
  );
  const entries = Array.from(
    arbitraries,
    ([{ args }, key]) =>
      `  ${key}: $model.arbitrary(${args.map((arg) => JSON.stringify(arg)).join(", ")}),\n`,
  );
  const filter =
    unchecked.length > 0 ? `.filter(({ name }) => !${JSON.stringify(unchecked)}.includes(name))` : "";
  return `${oracles.join("")}const $arbitraries = {\n${entries.join("")}};
const $properties = $model.properties${filter};
export { $arbitraries as arbitraries, $properties as properties };`;
}

export function generate(snapshot: Snapshot, mapping: Mapping): Generated {
  const exports = exportsOf(programOf(snapshot), modelOf(snapshot, mapping), mapping);
  const module = `${MARK}
import * as $fastCheck from "fast-check";

const $runtime = ((module, require) => {
${shipped("runtime.txt")}
return module.exports;
})({ exports: {} }, () => $fastCheck);

${loading(snapshot, mapping)}

${exporting(exports)}
`;
  return { module, declarations: declarationsOf(exports, mapping), leftOut: exports.leftOut };
}
