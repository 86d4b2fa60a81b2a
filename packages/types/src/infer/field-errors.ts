// The wording of errors about records and their fields.
import { type Diagnostic, errorAt, type Name, type Span } from "@pun-lang/syntax";
import { nearest } from "../resolve/suggest.js";
import { type Constructor, positionOf } from "../type.js";
import { isMaybe, show } from "./mismatch.js";
import type { Working } from "./unknown.js";

const MOST_LISTED = 8;

/** What a JavaScript value has as a property or a method, and pun as a function. */
const FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ["length", "length xs"],
  ["size", "length xs"],
  ["map", "map f xs"],
  ["filter", "filter p xs"],
  ["find", "find p xs"],
  ["every", "all p xs"],
  ["some", "any p xs"],
  ["reduce", "foldl f start xs"],
  ["includes", "elem x xs"],
  ["concat", "xs ++ ys"],
  ["push", "xs ++ [x]"],
  ["slice", "take n (drop start xs)"],
  ["at", "at i xs"],
  ["sort", "sort xs"],
  ["reverse", "reverse xs"],
  ["join", "join separator xs"],
  ["split", "split separator xs"],
  ["startsWith", "starts-with prefix xs"],
  ["endsWith", "ends-with suffix xs"],
  ["toString", "show n"],
  ["flatMap", "concat-map f xs"],
  ["flat", "concat xss"],
  ["repeat", "repeat n x"],
  ["charAt", "at i xs"],
  ["charCodeAt", "ord c"],
  ["codePointAt", "ord c"],
]);

function listed(names: readonly string[], last = "and"): string {
  const quoted = names.slice(0, MOST_LISTED).map((name) => `\`${name}\``);
  if (names.length > MOST_LISTED) quoted.push(`${names.length - MOST_LISTED} more`);
  return quoted.length < 2 ? quoted.join("") : `${quoted.slice(0, -1).join(", ")} ${last} ${quoted.at(-1)}`;
}

function asFunction({ text }: Name): string | undefined {
  const call = FUNCTIONS.get(text);
  return call && `pun has functions, and no methods: \`${call}\`.`;
}

function suggestion({ text }: Name, labels: readonly string[]): string | undefined {
  const [before, ...after] = text.split("-");
  if (after.length > 0 && labels.includes(before))
    return `A dash inside a name is part of it. To subtract, write \`${[before, ...after].join(" - ")}\`.`;
  const best = text.length > 100 ? undefined : nearest(text, labels);
  return best && `Did you mean \`${best}\`?`;
}

export function noSuchField(label: Name, { name, labels = [] }: Constructor): Diagnostic {
  const hint =
    suggestion(label, labels) ??
    `${labels.length === 1 ? "Its only field is" : "Its fields are"} ${listed(labels)}.`;
  return errorAt(label.span, `\`${name}\` has no field \`${label.text}\``, "", hint);
}

export function missingFields(span: Span, { name }: Constructor, missing: readonly string[]): Diagnostic {
  const title = `This \`${name}\` lacks the field${missing.length === 1 ? "" : "s"} ${listed(missing)}`;
  return errorAt(
    span,
    title,
    "",
    "A value gives every field. To take the rest from another, write `{ ...other, field: value }`.",
  );
}

export function notARecord(label: Name, type: Working): Diagnostic {
  const tag =
    type.kind === "data"
      ? type.data.constructors.find((one) => positionOf(one, label.text) !== undefined)
      : undefined;
  const hint = tag
    ? `Only some of its values have that field. Match them with \`case\`: \`; ${tag.name} { ${label.text} } ->\`.`
    : isMaybe(type)
      ? "Take the value out with `case`, which also has to deal with `Nothing`."
      : type.kind === "function"
        ? "A field binds more tightly than a call. For a field of the result, write `(f x).field`."
        : asFunction(label);
  return errorAt(label.span, `${show(type)} is not a record, so it has no field \`${label.text}\``, "", hint);
}

/** `tags` are all the constructors that have named fields. */
export function noRecordFits(labels: readonly Name[], tags: readonly Constructor[]): Diagnostic {
  const has = (tag: Constructor, { text }: Name): boolean => positionOf(tag, text) !== undefined;
  const variant = tags.find((tag) => labels.every((label) => has(tag, label)));
  const unknown = labels.find((label) => !tags.some((tag) => has(tag, label)));
  const label = unknown ?? labels[0];
  const names = [...new Set(labels.map(({ text }) => text))];
  const title =
    unknown || names.length === 1
      ? `No record has a field \`${label.text}\``
      : `No record has all the fields ${listed(names)}`;
  if (variant) {
    const form = `${variant.name} { ${label.text} }`;
    return errorAt(
      label.span,
      title,
      "",
      `It belongs to a constructor, which is built and matched as \`${form}\`.`,
    );
  }
  const near =
    unknown &&
    (asFunction(unknown) ??
      suggestion(
        unknown,
        tags.flatMap((tag) => tag.labels ?? []),
      ));
  return errorAt(
    label.span,
    title,
    "",
    near ?? `A record is declared with \`data Name = { ${label.text} : … } .\``,
  );
}

/** `holder` is the source of what has to be annotated, if that is short. */
export function ambiguous(
  labels: readonly Name[],
  candidates: readonly Constructor[],
  holder: string,
): Diagnostic {
  const names = [...new Set(labels.map(({ text }) => text))];
  const [{ data }] = candidates;
  const type = [data.name, ...Array.from({ length: data.arity }, (_, at) => at)].join(" ");
  return {
    severity: "error",
    title: `${listed(names)} could belong to ${listed(
      candidates.map(({ name }) => name),
      "or",
    )}`,
    labels: [{ span: labels[0].span, message: "nothing in this definition says which" }],
    hint: `Give the type, as in \`(${holder} : ${type})\`, or give the definition a signature.`,
  };
}
