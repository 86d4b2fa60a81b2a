import { readdirSync, readFileSync } from "node:fs";
import { parse, parseTerm, renderDiagnostic } from "../src/index.js";

export const source = (text) => ({ name: "test.pun", text });
export const rendered = (diagnostics) => diagnostics.map((one) => renderDiagnostic(one)).join("\n");

/** A tree without its spans, so that trees from different texts compare. */
export function shape(node) {
  if (Array.isArray(node)) return node.map(shape);
  if (typeof node !== "object") return node;
  const fields = Object.entries(node).filter(([key]) => key !== "span");
  return Object.fromEntries(fields.map(([key, value]) => [key, shape(value)]));
}

export function termOf(text) {
  const result = parseTerm(source(text));
  if (!result.ok) throw new Error(rendered(result.diagnostics));
  return shape(result.value);
}

export function moduleOf(text) {
  const { module, diagnostics } = parse(source(text));
  if (diagnostics.length > 0) throw new Error(rendered(diagnostics));
  return {
    declarations: shape(module.declarations),
    comments: module.comments.map(({ start, end }) => text.slice(start, end).trimEnd()),
  };
}

const folder = new URL("../../../examples/", import.meta.url);

export const EXAMPLES = readdirSync(folder)
  .filter((name) => name.endsWith(".pun"))
  .map((name) => ({ name, text: readFileSync(new URL(name, folder), "utf8") }));
