// Hints about the heads of declarations, and about types.
import { END } from "../grammar.js";
import { among, type Scene } from "./scene.js";

const capitalised = (name: string): string => name.replace(/^./u, (first) => first.toUpperCase());
const lowered = (name: string): string => name.replace(/^./u, (first) => first.toLowerCase());

export function startOfDeclaration({ before, found, after, expects }: Scene): string | undefined {
  if (before.length > 0 || !expects("property")) return undefined;
  if (found.type === "let") return "A definition at the top level has no `let`: `name x = term .`";
  if (found.type === "capital") {
    return "A definition's name starts with a lower-case letter. A type is declared with `data`.";
  }
  if (found.type === END || after.length === 1) return undefined;
  return "A file holds declarations, such as `name = term .` and `property name x . term .`";
}

export function inImport({ before, found, expects }: Scene): string | undefined {
  if (!among(before[0], "import")) return undefined;
  const form = '`import "./file.ts" { name : type, default as other : type } .`';
  if (before.length === 1 && (among(found, "{", "*") || found.type === "name"))
    return `The path comes first: \`import "./file.pun" .\`, or ${form}`;
  if (before.length === 1)
    return among(found, "=", ":")
      ? undefined
      : 'The path goes between plain double quotes: `import "./file.pun" .`';
  if (among(before[2], "{") && among(found, ":", ";") && expects("}")) return "Commas separate the names.";
  return among(before[2], "{") && (expects("as") || expects("label") || among(before.at(-1), "as"))
    ? `Each name has a type, and may be renamed: ${form}`
    : undefined;
}

export function inType({ before, found, expects }: Scene): string | undefined {
  // Only a type can hold `unit` and an integer but not `true`.
  if (!(expects("unit") && !expects("true"))) return undefined;
  if (
    among(found, "{", "fields{") &&
    (!among(before[0], "data") || among(before.at(-1), ":", "name", "fields["))
  )
    return "A record type has a name, and is declared with `data`: `data Line = { sku : String } .`";
  if (found.type === "string" || (found.type === "|" && !expects("|")))
    return "A choice is declared with `data`: `data Colour = Red | Black .`";
  if (among(found, "[", "fields[")) return "A type's arguments follow its name: `list integer`, `Maybe a`.";
  if (found.type === "<") return "A type's arguments follow its name, without brackets: `list integer`.";
  if (found.type === "*") return "The type of a pair is written `(a, b)`.";
  if (found.type === "=" && among(before[1], ":")) {
    return "A signature is a declaration of its own: `name : type .` and then `name = term .`";
  }
  return undefined;
}

export function inData({ before, found, after, expects }: Scene): string | undefined {
  if (!among(before[0], "data")) return undefined;
  if (expects("capital") && !expects("name")) {
    if (found.type === "|") return "`|` goes between constructors, and not before the first.";
    if (found.type !== "name") return undefined;
    const hint = `Types and constructors start with a capital: \`${capitalised(found.text)}\`.`;
    const isFunction = before.length === 1 && !after.some((token) => among(token, "capital", "|"));
    return isFunction
      ? "`data` is a keyword, so it cannot be a name. A type's name starts with a capital."
      : hint;
  }
  if (found.text === "deriving") return "Leave out `deriving`: values print and compare without it.";
  if (expects("fields[")) {
    return `A constructor's fields go in brackets: \`${before.at(-1)?.text} [integer, boolean]\`.`;
  }
  return undefined;
}

export function inPropertyHead({ before, found }: Scene): string | undefined {
  if (!among(before[0], "property") || before.some(({ type }) => type === ".")) return undefined;
  if (before.length === 1 && found.type === "capital") {
    return `A property's name starts with a lower-case letter: \`${lowered(found.text)}\`.`;
  }
  if (before.length === 1) return "A property has a name: `property name x y . term .`";
  const form = "A `.` follows a property's parameters: `property name x y . term .`";
  return found.type === ":" ? `${form} A parameter with a type is \`(x : integer)\`.` : form;
}

export function inDefinitionHead({ before, found, expects }: Scene): string | undefined {
  if (before.length === 0 || !expects("=") || !before.every(({ type }) => type === "name")) return undefined;
  const first = before[0].text;
  if (
    before.length === 1 &&
    found.type === "capital" &&
    ["type", "newtype", "struct", "enum", "interface", "class"].includes(first)
  ) {
    return "Write `data Line = { sku : String } .` for a record, `data Colour = Red | Black .` for a choice, or `type Cart = list Line .` for an alias.";
  }
  if (first === "module") return "A file needs no header: another file imports it by its path.";
  switch (found.type) {
    case "::":
      return before.length === 1 ? "A signature has a single colon: `name : type .`" : undefined;
    case ".":
      return before.length > 1 ? "A property starts with the keyword `property`." : undefined;
    case "==":
      return "A single `=` defines, and `==` compares.";
    case ",":
      return "Spaces separate parameters: `name x y = term .`";
    case "|":
      return "Only an arm of a `case` has a guard. Write `= if condition then a else b`.";
    case "capital":
      return "A parameter starts with a lower-case letter. A pattern goes in parentheses: `f (Just [x]) = term .`";
    default:
      if (found.type === ":") return "A parameter with a type goes in parentheses: `(x : integer)`.";
      return among(found, "integer", "float", "string", "character", "leaf", "true", "false")
        ? "A function has one definition. Tell its cases apart with `case`."
        : undefined;
  }
}
