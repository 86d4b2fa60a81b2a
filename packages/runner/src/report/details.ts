// The wording of a failure.
import type { Place } from "@pun-lang/syntax";
import { withEscapes } from "@pun-lang/syntax/internal";
import type { CallMade, Excerpt, Failure, FalsePart } from "../result.js";
import { countNodes, difference, drawTree, wrap } from "./layout.js";
import { escapeLookAlikes } from "./look-alikes.js";
import { counted } from "./numbers.js";
import { shortenRepeats } from "./repeats.js";
import { tableOf } from "./steps.js";
import type { Style } from "./style.js";
import { shortened } from "./text.js";

/** Such a value is taken in at a glance, and needs no mark. Beyond ASCII, different letters can look alike. */
const SHORT_AND_PLAIN = /^[ -~]{0,20}$/;
const NODES_WORTH_DRAWING = 3;
const MOST_LINES_OF_A_VALUE = 8;
const MOST_LINES_OF_OUTPUT = 20;

export const placeText = ({ file, line, column }: Place): string => `${withEscapes(file)}:${line}:${column}`;

export function pointAt(excerpt: Excerpt, { width, colours }: Style): string {
  const place = placeText(excerpt);
  return `  ${colours.dim(place)}   ${shortened(excerpt.text, Math.max(60, width - place.length - 5))}`;
}

function valueLines({ values }: FalsePart, { width, colours }: Style): string[] {
  const [left, right] = values;
  if (left?.label === "left" && right?.label === "right") {
    if (
      left.value !== right.value &&
      !(SHORT_AND_PLAIN.test(left.value) && SHORT_AND_PLAIN.test(right.value))
    ) {
      const cut = difference(...escapeLookAlikes(left.value, right.value), width - 10);
      return [
        `    left  ${cut.left}`,
        `    right ${cut.right}`,
        " ".repeat(10 + cut.start) + colours.red("^".repeat(cut.length)),
      ];
    }
    return [
      `    left  ${shortened(left.value, width - 10)}`,
      `    right ${shortened(right.value, width - 10)}`,
    ];
  }
  return values
    .filter(({ label }) => label !== "()")
    .flatMap(({ label, value }) => {
      const bare = label.replace(/^\(([^()]*(?:\([^()]*\)[^()]*)*)\)$/, "$1");
      return wrap(
        `    ${shortened(bare, 40)} is `,
        shortened(shortenRepeats(value), (MOST_LINES_OF_A_VALUE * width) >> 1),
        width,
      );
    });
}

function callLines({ call, omitted, ...at }: CallMade, { width, colours }: Style): string[] {
  const line = `    in ${shortened(call, width - 30)}   ${colours.dim(placeText(at))}`;
  return omitted > 0 ? [line, `    … ${counted(omitted, "more call")}`] : [line];
}

function haltLines({ message, stack = [], calls }: NonNullable<Failure["halt"]>, style: Style): string[] {
  const { width, colours } = style;
  return [
    ...message.split("\n").map((line, at) => `${at === 0 ? "    " : "      "}${colours.red(line)}`),
    ...stack.map(({ file, line, text }) => {
      const place = `${file}:${line}`;
      return `      at ${colours.dim(place)}   ${shortened(text, Math.max(40, width - place.length - 12))}`;
    }),
    ...calls.flatMap((call) => callLines(call, style)),
  ];
}

/** The bar keeps what the code printed from passing for a part of the report. */
function outputLines(output: string, { width, colours }: Style): string[] {
  const lines = output.replace(/\n$/, "").split("\n");
  const omitted = lines.length - MOST_LINES_OF_OUTPUT;
  return [
    "",
    "  It printed:",
    ...(omitted > 0 ? [`    … ${counted(omitted, "earlier line")}`] : []),
    ...lines
      .slice(-MOST_LINES_OF_OUTPUT)
      .map((line) => `    ${colours.dim("│")} ${shortened(line, 2 * width)}`),
  ];
}

export function failureLines(failure: Failure, style: Style): string[] {
  const { width, colours } = style;
  const { halt, falseParts, counterexample } = failure;
  const [part, cause] = falseParts;
  const place = halt?.at ?? part;
  const lines = place ? [pointAt(place, style)] : [];
  const [table, causeTable] = falseParts.map(({ steps }) => steps?.areCommands && tableOf(steps, style));
  for (const { name, value, brief = value, matters, tree } of failure.arguments) {
    const source = wrap(`    ${name} = `, brief, width);
    if (!matters) source[source.length - 1] += colours.dim("   // any value fails");
    lines.push(...source);
    if (tree && countNodes(tree) >= NODES_WORTH_DRAWING)
      lines.push(...drawTree(tree).map((line) => `        ${line}`));
  }
  // An argument that is just a parameter has been shown.
  const isNew = ({ label }: FalsePart["values"][number]): boolean =>
    label === "left" || label === "right" || !Object.hasOwn(counterexample, label);
  if (part) lines.push(...(table ?? valueLines({ ...part, values: part.values.filter(isNew) }, style)));
  if (cause) {
    lines.push("", "  because this is false:", pointAt(cause, style));
    lines.push(...(causeTable ?? valueLines(cause, style)));
    if (cause.within) lines.push(...callLines(cause.within, style));
  }
  if (halt) lines.push(...haltLines(halt, style));
  if (failure.shrinkCutShort) lines.push("    Shrinking was cut short, so a simpler input may fail too.");
  if (failure.flaky) {
    lines.push(
      `    ${colours.yellow("This is flaky: the same input did not always fail, so it is not shrunk.")}`,
      "    The code may keep state between calls, or depend on time or chance.",
    );
  }
  if (failure.output) lines.push(...outputLines(failure.output, style));
  return lines;
}
