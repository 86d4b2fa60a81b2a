// `URL`, `URLSearchParams`, `RegExp` and the errors. Each is put together from parts that its constructor cannot refuse.
import type { StandardClass } from "../schema.js";
import { type Builder, type Codec, constant, converted, type Form, holding } from "./codec.js";
import { tupleForm } from "./products.js";
import { tagged } from "./recipe.js";

const ERRORS = { Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError };

const SCHEMES = ["https", "http", "ws", "ftp"];
const HOSTS = [
  "example.com",
  "a.example.com",
  "example.org",
  "localhost",
  "192.0.2.1",
  "[2001:db8::1]",
  "é.example",
];
const PORTS = ["", "80", "443", "8080", "65535"];

const ATOMS = [".", "\\d", "\\w", "\\s", "\\W", "[a-z]", "[^a]", "(a)", "(a|b)"];
/** Several unbounded repeats in a row could take very long to fail on a long text, so a pattern has just one. */
const REPEATS = ["", "?", "{2}", "*", "+"];
const FLAGS = ["", "g", "i", "m", "s", "u", "y", "gi", "gm"];
const MOST_TERMS = 12;

type Pairs = [string, string][];

function urlOf([scheme, host, port, path, query, hash, user]: unknown[]): URL {
  const url = new URL(`${scheme}://${host}`);
  url.port = port as string;
  url.pathname = (path as string[]).join("/");
  url.search = String(new URLSearchParams(query as Pairs));
  url.hash = hash as string;
  [url.username, url.password] = (user as [string, string] | null) ?? ["", ""];
  return url;
}

function patternOf([terms, flags, start, end]: unknown[]): RegExp {
  let isBounded = true;
  const pieces = (terms as Pairs).slice(0, MOST_TERMS).map(([atom, repeat]) => {
    const isOpen = repeat === "*" || repeat === "+";
    if (atom === "" || (isOpen && !isBounded)) return atom;
    isBounded &&= !isOpen;
    return atom + repeat;
  });
  return new RegExp(`${start ? "^" : ""}${pieces.join("")}${end ? "$" : ""}`, flags as string);
}

const escaped = (text: string): string => text.slice(0, 100).replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

export function standardClass(
  builder: Builder,
  text: Codec<string>,
  flag: Codec,
  name: StandardClass,
): Codec {
  const choice = (forms: readonly Form[]): Codec => builder.data(() => forms);
  const oneOf = (texts: readonly string[]): Codec => choice(texts.map(constant));
  const pair = (first: Codec, second: Codec): Codec => choice([tupleForm([first, second])]);
  const list = (element: Codec): Codec => builder.list(() => element);
  const instance = (fields: readonly Codec[], make: (parts: unknown[]) => unknown): Codec =>
    converted(choice([tupleForm(fields)]), (parts) => make(parts as unknown[]), tagged(name));
  switch (name) {
    case "URL": {
      const user = choice([constant(null), tupleForm([text, text])]);
      const origin = [SCHEMES, HOSTS, PORTS].map(oneOf);
      return instance([...origin, list(text), list(pair(text, text)), text, user], urlOf);
    }
    case "URLSearchParams":
      return instance([list(pair(text, text))], ([pairs]) => new URLSearchParams(pairs as Pairs));
    case "RegExp": {
      const literal: Form = { ...holding(text), ...tagged("text"), build: ([one]) => escaped(one as string) };
      const term = pair(choice([literal, ...ATOMS.map(constant)]), oneOf(REPEATS));
      return instance([list(term), oneOf(FLAGS), flag, flag], patternOf);
    }
    case "AggregateError":
      return instance([text, list(text)], ([message, causes]) => {
        const errors = (causes as string[]).map((cause) => new Error(cause));
        return new AggregateError(errors, message as string);
      });
    default:
      return instance([text], ([message]) => new ERRORS[name](message as string));
  }
}

/** Gives nothing for another value, which includes an instance of a subclass. */
export function printStandardClass(value: object, print: (value: unknown) => string): string | undefined {
  const is = <T>(type: { readonly prototype: T }, given: unknown): given is T =>
    Object.getPrototypeOf(given) === type.prototype;
  if (is(URL, value)) return `new URL(${print(value.href)})`;
  if (is(URLSearchParams, value)) return `new URLSearchParams(${value.size > 0 ? print([...value]) : ""})`;
  if (is(RegExp, value))
    return /^[ -~]*$/.test(value.source)
      ? String(value)
      : `new RegExp(${print(value.source)}, ${print(value.flags)})`;
  if (is(AggregateError, value)) return `new AggregateError(${print(value.errors)}, ${print(value.message)})`;
  const [name] = Object.entries(ERRORS).find(([, type]) => is(type, value)) ?? [];
  return name && Object.keys(value).length === 0
    ? `new ${name}(${print((value as Error).message)})`
    : undefined;
}
