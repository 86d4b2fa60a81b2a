// The strings of a pattern or of a format.
import {
  FORMATS,
  type Format,
  grammarOfPattern,
  grammarOfRules,
  Language,
  LONGEST_LEAST_TEXT,
} from "@pun-lang/gen/internal";
import { FORMAT_NAMES, type TypeNode } from "../schema.js";
import { quoted } from "./literals.js";
import { Unfit } from "./unfit.js";

type Worded = Extract<TypeNode, { kind: "matching" | "format" }>;

/** The properties of a process share what the automaton of a format has learnt. */
const formats = new Map<string, Language>();

function ofFormat(node: Worded & { kind: "format" }, least: number, most: number): Language {
  if (!FORMAT_NAMES.includes(node.name)) {
    const remedy = `Use one of ${FORMAT_NAMES.join(", ")}, or give a pattern with Matching.`;
    throw new Unfit(node, `has the format ${quoted(node.name)}, which pun does not know`, remedy);
  }
  const { rules, longest = most }: Format = FORMATS[node.name];
  const key = `${node.name} ${least} ${most}`;
  const language = formats.get(key) ?? new Language(grammarOfRules(rules), least, Math.min(most, longest));
  formats.set(key, language);
  return language;
}

function ofPattern(node: Worded & { kind: "matching" }, least: number, most: number): Language {
  const { pattern } = node;
  try {
    // It is parsed alone first, since `a)(b` would parse inside a group.
    const whole = new RegExp(`^(?:${new RegExp(pattern, "u").source})$`, "u");
    return new Language(grammarOfPattern(pattern), least, most, whole);
  } catch (error) {
    const cause = error instanceof SyntaxError ? error.message.split(": ").at(-1) : "It is too large";
    const remedy =
      'Write it as new RegExp(pattern, "u") takes it, with no slashes around it and each backslash doubled.';
    throw new Unfit(node, `has the pattern ${quoted(pattern)}, which does not parse: ${cause}`, remedy);
  }
}

export function languageOf(node: Worded, least: number, most: number): Language {
  const language = node.kind === "format" ? ofFormat(node, least, most) : ofPattern(node, least, most);
  if (language.simplest) return language;
  const name =
    node.kind === "format" ? `the format ${quoted(node.name)}` : `the pattern ${quoted(node.pattern)}`;
  const { shortest } = language.grammar.start;
  if (Number.isFinite(shortest) && Math.max(shortest, least) > LONGEST_LEAST_TEXT) {
    const limit = LONGEST_LEAST_TEXT.toLocaleString("en-US");
    const remedy = "Take a shorter string, and repeat it in the body.";
    throw new Unfit(node, `has ${name}, and must be longer than pun's limit of ${limit} characters`, remedy);
  }
  if (node.size)
    throw new Unfit(node, `has ${name}, and pun finds no such string of its size`, "Allow other lengths.");
  const remedy =
    node.kind === "matching" && /^\/.*\/[a-z]*$/s.test(node.pattern)
      ? "Leave out the slashes around it, and any flags."
      : "Mend it so that a whole string of well-formed Unicode can match.";
  throw new Unfit(node, `has ${name}, which matches nothing that pun can find`, remedy);
}
