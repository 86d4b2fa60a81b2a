// These are the syntaxes of data and of configuration.
import { FORMATS } from "../text/formats.js";
import { oneOf, type Syntax, seldom } from "./syntax.js";

const { raw } = String;

const STRICT_JSON: Syntax["rules"] = {
  ...FORMATS.json.rules,
  document: seldom("<space><container><space>", "<json>", 4),
  container: raw`\{<members>\}|\[<elements>\]`,
  value: "<container>|<container>|<string>|<number>|<number>|(true|false|null)",
  members: seldom("<member>(,<member>){0,2}", "<space>", 3),
  elements: seldom("<json>(,<json>){0,2}", "<space>", 3),
  member: "<space><key><space>:<json>",
  key: seldom('"<word>"', "<string>", 4),
  string: oneOf('"<word>"', '"<character>{0,3}"', raw`"[\[\]{},:/* ']{1,2}"`),
  number: "<decimal>",
  space: seldom("", raw` | |<eol>|\t|<eol>  `),
};

export const JSON_SYNTAX: Syntax = { starts: ["document"], rules: STRICT_JSON };

/** This has the comments and the last commas of JSONC, and now and then the rest of JSON5. */
export const LOOSE_JSON: Syntax = {
  starts: ["document"],
  rules: {
    ...STRICT_JSON,
    members: seldom("<member>(,<member>){0,2}(,<space>)?", "<space>", 3),
    elements: seldom("<json>(,<json>){0,2}(,<space>)?", "<space>", 3),
    key: seldom('"<word>"', "<word>|'<word>'|<string>", 5),
    number: seldom("<decimal>", raw`[+-]?(0[xX]<hexit>{1,3}|\.\d|\d\.|Infinity|NaN)`),
    string: seldom('"<word>"|"<character>{0,3}"', raw`'(<word>|"|\\'|\\<eol>|\\x<hexit>{2}|\\0){0,2}'`, 4),
    space: seldom("", raw` |<eol>|/\*<remark>\*/|//<remark><eol>`, 6),
    remark: "|<word>|<mark>",
  },
};

/** This follows YAML 1.2. */
export const YAML: Syntax = {
  starts: ["stream"],
  rules: {
    stream: seldom(
      raw`<block>\n?`,
      raw`(%YAML 1\.[12]\n)?---( <scalar>|\n<block>)?\n(\.\.\.\n)?(---\n<block>\n)?`,
      5,
    ),
    block: "<margin>(<mapping>|<mapping>|<sequence>|<inline>)",
    mapping: "<entry>(<between><entry>){0,2}",
    entry: seldom("<key>:<nested>", raw`\? <block>(<nl>: <block>)?|<<: \*[ab]|\*[ab] :<nested>`),
    sequence: "<item>(<between><item>){0,2}",
    item: "- <block>|-<nested>",
    nested: seldom(" <inline>| <inline>|( <property>)?<between>  <block>", " <literal>||<nl><sequence>", 2),
    between: seldom("<nl>", raw`\n<nl>| #<word><nl>|<nl># <word><nl>| <nl>`, 5),
    key: seldom("<word>", "<scalar>|<property> <word>|<flow>", 4),
    inline: seldom("<scalar>|<scalar>|<flow>", raw`<property> (<scalar>|<flow>|)|\*[ab]`, 4),
    property: "&[ab]|&[ab]|!!(str|int|float|null|bool|map|seq|set|binary|timestamp)|!<word>?",
    flow: raw`\[<blank>(<member>(, ?<member>){0,2},?)?\]|\{<blank>(<pair>(, ?<pair>){0,2},?)?\}`,
    member: seldom("<inline>", "<pair>|<nl>  <inline>", 4),
    pair: seldom("<key>: <inline>", raw`<key>|<key>:|\? <key>|: <inline>|"<word>":<inline>`, 3),
    scalar: "<word>|<plain>|<typed>|<quoted>",
    plain: "<word>( <word>|<mark><word>?|<nl>  <word>)|[-?:]<word>",
    typed: oneOf(
      "<decimal>",
      "~|null|Null|true|False|yes|no|on|off|y|=",
      raw`0x<hexit>{1,2}|0o?[0-7]{1,2}|0b1|1_0|\+1|\.5|1\.|1:30|[+-]?\.inf|\.nan|2001-02-03(T04:05:06Z)?`,
    ),
    quoted: oneOf(
      raw`"(<word>|<typed>| |<mark>|<any>|\\[nt0"\\/ eN_]|\\x<hexit>{2}|\\?<nl>  ){0,3}"`,
      raw`'(<word>|<typed>| |<mark>|''|\n?<nl>  ){0,3}'`,
    ),
    literal: raw`[|>][+-]?(|||[12])(\n?<nl>  <blank>(<word>|<word>|<mark>|---|)<blank>){0,3}`,
  },
};

/** This follows TOML 1.0. */
export const TOML: Syntax = {
  starts: ["document"],
  rules: {
    document: "<line>(<eol><line>){0,4}<eol>?",
    line: "<blank>(<pair>|<pair>|<pair>|<header>)<comment>",
    header: raw`\[<blank><key><blank>\]|\[\[<key>\]\]`,
    comment: seldom("", "<blank>#(<word>|<mark>|<any>)?|<eol>"),
    pair: "<key> ?= ?<value>",
    key: seldom("<part>", raw`<part>(<blank>\.<blank><part>){1,2}`, 3),
    part: seldom("<word>", "<basic>|'<word>?'|<int>", 5),
    value: "<string>|<number>|<moment>|(true|false)|<array>|<table>",
    array: raw`\[<gap>(<value><gap>(,<gap><value>){0,2},?<gap>)?\]`,
    gap: seldom("", " |<eol>|#(<word>|<mark>)<eol>", 4),
    table: raw`\{<blank>(<pair>(, ?<pair>){0,2})?<blank>\}`,
    string: oneOf(
      "<basic>",
      raw`'(<word>|[\\"# ]){0,2}'`,
      raw`"""(<character>|<eol>|""?|\\<blank><eol><blank>){0,3}"""`,
      raw`'''(<word>|<eol>|''?|\\){0,3}'''`,
    ),
    basic: '"<character>{0,3}"',
    character: raw`<word>|<any>|[ .#='\]]|\\[btnfr"\\]|\\(u00|U0001F6)<hexit>{2}`,
    number: seldom("<decimal>", raw`[+-]?(inf|nan|0|0\.0)|\+<int>|1_0|0x<hexit>{1,16}|0o[0-7]|0b[01]`, 2),
    moment: raw`<day>|<clock>|<day>[Tt ]<clock>([Zz]|[+-]0\d:[03]0)?`,
    day: raw`(19\d\d|20\d\d|00\d\d)-(0[1-9]|12)-(0[1-9]|2[89]|3[01])`,
    clock: raw`(0\d|23):[0-5]\d:([0-5]\d|60)(\.\d{1,9})?`,
  },
};

/** This covers INI files, `.env` files and Java's properties. */
export const INI: Syntax = {
  starts: ["file"],
  rules: {
    file: "<line>(<eol><line>){0,3}<eol>?",
    line: seldom("<blank><pair>", raw`<section>|<section>|[;#]<value>||<key>`, 1.5),
    section: raw`\[<blank>(<key>|<key>|<word> "<word>"|)<blank>\]`,
    pair: seldom("<key><blank>=<blank><value><after>", "export <key>=<value>|<key>(: ?| )<value>"),
    key: seldom("<word>", raw`<word>(\.|\\\.|-| |\\=)<word>|<word>\[<word>?\]|"<word><mark>?"|<int>`, 3),
    value: raw`<bit>{0,2}|<bit>|"(<bit>|\n){0,3}"|'(<bit>|\n){0,3}'|(true|false|null|<decimal>|\x60<bit>\x60)`,
    bit: raw`<word>|<word>|<mark>|[ =;#'"]|\\[nrt\\"';#$]|(\$<word>|\$\{<word>(:?-<word>)?\}|\\\n|\\u00<hexit>{2}|<any>)`,
    after: seldom("", " | ?[;#]<bit>?", 5),
  },
};

/** This follows RFC 4180, with the other separators that are in use. */
export const CSV: Syntax = {
  starts: ["table"],
  rules: {
    table: "<start><rows>",
    start: seldom("", raw`\uFEFF|#<word>\n|<eol>`, 12),
    rows: oneOf(
      raw`<field>,<field>((\r?\n)<field>,<field>(\2<field>,<field>){0,2}\2?)?`,
      "<row>(<eol><row>){0,3}<eol>?",
      raw`<field>([;\t|])<field>(<eol><field>\1<field>){0,2}`,
    ),
    row: "<field>(,<field>){0,3}",
    field: seldom(
      "<word>|<decimal>||<quoted>|<quoted>",
      ` <quoted>|<quoted> |<word>"<word>?|<mark><word>|<any>|true`,
    ),
    quoted: raw`"(<word>|""|,|<eol>| |<mark>|\\){0,3}"`,
  },
};

/** This is the unified format, with the headers that git adds. */
export const DIFF: Syntax = {
  starts: ["patch"],
  rules: {
    patch: "<file>{1,2}",
    file: "<header>?<hunk>{1,2}",
    header: oneOf(
      raw`--- <name>\n\+\+\+ <name>\n`,
      raw`Index: <word>\n={3,9}\n--- <name>\n\+\+\+ <name>\n`,
      raw`diff --git a/(<word>) b/\1\n(<extended>\n)?--- a/\1\n\+\+\+ b/\1\n`,
    ),
    extended: raw`(new|deleted) file mode 100644|index 0{7}\.\.<hexit>{7}|rename from <word>\nrename to <word>`,
    name: seldom("<word>", raw`/dev/null|<word> <word>|"<word>\\t"|<word>\t2001-02-03 04:05:06`, 2),
    hunk: oneOf(
      raw`@@ -<at>(,1)? \+<at>(,1)? @@\n-<last>\+<last>`,
      raw`@@ -<at>,2 \+<at>,2 @@( <word>)?\n( <text>-<last>\+<last>|-<text>\+<text> <last>)`,
      raw`@@ -[01],0 \+<at>,1 @@\n\+<last>|@@ -<at>,1 \+[01],0 @@\n-<last>`,
      raw`@@ -<at>,<int> \+<at>,<int> @@\n([ +-]<text>|\n){1,4}`,
    ),
    at: "[1-3]",
    text: seldom(raw`<word>\n`, raw`(|-- <word>|\+\+ <word>|@@|<any>)<eol>`, 2),
    last: seldom("<text>", raw`<text>\\ No newline at end of file\n`, 3),
  },
};
