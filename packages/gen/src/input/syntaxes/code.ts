// These are the syntaxes of programs and queries.
import { oneOf, type Syntax, seldom } from "./syntax.js";

const { raw } = String;

/** This is ECMAScript, whose expressions and simpler statements are those of any language like C. */
export const JAVASCRIPT: Syntax = {
  starts: ["program", "expression", "arithmetic"],
  rules: {
    program: seldom("<statement>{1,2}", "<module><statement>?", 6),
    statement: "<s>(<expression><end>|<declaration>|<control>)",
    end: seldom(";", raw`\n`),
    block: raw`\{<statement>{0,2}<s>\}`,
    body: "<block>|<statement>|;",
    declaration: oneOf(
      "(var|var|let|const) <pattern><s>=<s><assigned><end>",
      raw`(async )?function\*? <word>\(<parameters>\)<functionBody>`,
      "class <word><classBody>",
    ),
    control: oneOf(
      raw`if<s>\(<expression>\)<body>(else <body>)?`,
      raw`for\((var <word>=<assigned>|<expression>)?;<expression>?;<expression>?\)<loop>`,
      raw`for\((var |let |const |)<pattern> (in|of) <assigned>\)<loop>`,
      raw`while\(<expression>\)<loop>|do <body>while\(<expression>\)<end>`,
      raw`switch\(<expression>\)\{(case <assigned>:<statement>?(break;)?){0,2}(default:<statement>?)?\}`,
      raw`try<block>(catch(\(<pattern>\))?<block>|finally<block>)|throw <expression><end>`,
      "<block>|<word>:<body>",
    ),
    loop: seldom("<body>", "(break|continue)<end>"),
    module: oneOf(
      raw`import (<word> from |\* as <word> from |\{(<word>|<string> as <word>|<word> as <word>)?\} from |)<string><end>`,
      raw`export (default <assigned><end>|<declaration>|(\*( as <word>)?|\{<word>( as <word>)?\}) from <string><end>)`,
      `"use strict";|#!<word>\\n`,
    ),
    functionBody: raw`\{<statement>?(return( <expression>)?<end>)?\}`,
    classBody: raw`( extends <operand>)?\{((static )?(<method>|#?<word>(=<assigned>)?;|<block>)){0,2}\}`,
    method: raw`(||get |async |\*)<key>\(\)<functionBody>`,
    parameters: raw`(<element>(,<element>)?)?|\.\.\.<word>`,
    pattern: seldom(
      "<word>",
      raw`\[,?<parameters>\]|\{(<word>(=<assigned>)?|<key>:<element>|\.\.\.<word>)?\}`,
      3,
    ),
    element: seldom("<pattern>", "<pattern>=<assigned>", 3),
    expression: seldom("<assigned>", "<assigned>,<s><assigned>"),
    assigned: seldom("<operand>|<binary>|<binary>", "<loose>", 3),
    loose: oneOf(
      raw`<word><s>(=|=|\+=|\*\*=|&&=|\?\?=)<s><assigned>`,
      raw`<operand><s>\?<s><assigned>:<s><assigned>`,
      raw`(async )?(<word>|\(<parameters>\))=><s>(<assigned>|<functionBody>)`,
    ),
    binary: seldom("<operand><s><operator><s><operand>", "<operand><operator><binary>", 4),
    operator: oneOf(
      raw`[-+*/%]|\*\*`,
      raw`&&|\|\||\?\?`,
      raw`[<>]=?|[=!]==?| in | instanceof |[&|^]|<<|>>>?`,
    ),
    operand: seldom(
      "<primary>",
      raw`<primary><suffix>{1,2}|<primary><suffix>|<prefix><operand>|<word>(\+\+|--)`,
      2,
    ),
    prefix: raw`[-+!~]|[-+] |typeof |void |await |new |\+\+|--`,
    suffix: raw`(\.|\?\.)<word>|(\?\.)?\[<expression>\]|(\?\.)?\(<list>\)|\(\)|<template>`,
    primary: [
      [6, "<word>"],
      [5, raw`\(<s>(<binary>|<binary>|<loose>|<expression>)<s>\)`],
      [3, "<number>|<number>|<string>|(true|null|this|undefined)"],
      [
        2,
        raw`\[,?<list>\]|<object>|<template>|<regex>|function\(<parameters>\)<functionBody>|class<classBody>`,
      ],
    ],
    list: raw`|<assigned>|(\.\.\.)?<assigned>,<s><assigned>?`,
    object: raw`\{(<member>(,<member>)?,?)?\}`,
    member: raw`<key>:<s><assigned>|<key>:<s><assigned>|<word>|<method>|\.\.\.<operand>`,
    key: seldom("<word>", raw`<string>|<number>|\[<assigned>\]`, 2),
    number: seldom("<int>", raw`<decimal>|0x<hexit>|0b1|0o7|1_0|\.5|1\.|<int>n`, 2),
    string: `"(<character>|'){0,2}"|'(<character>|"){0,2}'`,
    character: raw`<word>|<any>|\\[nt0\\"'\n]|\\x<hexit>{2}|\\u(<hexit>{4}|\{1F600\})|/[/*]`,
    template: raw`\x60(<character>|\n|\$|\\\x60|\$\{<expression>\}){0,3}\x60`,
    regex: raw`/(<word>|\\/|\[/\]|=|["'])/[gimsuy]?`,
    s: seldom("", raw` | |\n|/\*<word>?\*/|//<word>?\n`),
    arithmetic: raw`<factor>(<blank>([-+*/]|[-+*/%^<>]|\*\*|==)<blank><factor>){0,3}`,
    factor: seldom(
      raw`<int>|<decimal>|<word>|\(<arithmetic>\)`,
      raw`[-+!]<factor>|<word>\(<arithmetic>(,<arithmetic>)?\)`,
      3,
    ),
  },
};

/** These are ECMAScript's regular expressions, with what its annex B allows. */
export const REGEX: Syntax = {
  starts: ["pattern", "literal"],
  rules: {
    literal: "/<pattern>/[gimsuvy]{0,2}",
    pattern: seldom("<term>{1,3}", raw`<term>{0,2}\|<pattern>?`, 4),
    term: seldom("<atom>|<atom><quantifier>", raw`\^|\$|\\[bB]|\(\?<?[=!]<pattern>?\)`, 5),
    quantifier: raw`([*+?]|[*+?]|\{<int>(,<int>?)?\})(||\?)`,
    atom: raw`[a-c]|(<word>|\.|[ ,\]{}-]|<any>)|<escape>|<class>|<group>|<back>`,
    group: raw`\((||\?:|\?:|\?<<word>>|\?<<word>>|\?-?i:)<pattern>?\)`,
    back: raw`\\[12]|\\k<<word>>`,
    class: raw`\[\^?<member>{0,3}\]`,
    member: seldom(
      raw`[a-c]|a-z|0-9|<escape>|[-^.$*[]`,
      raw`<escape>-<escape>|\\b|--|&&|<class>|\\q\{<word>\}|<any>`,
      4,
    ),
    escape: oneOf(
      raw`\\[dDwWsSnrtfv0]`,
      raw`\\<mark>`,
      raw`\\(x<hexit>{2}|u<hexit>{4}|u\{<hexit>{1,5}\}|ud83d\\ude00|c[A-Za-z]|[0-7]{2,3}|[pP]\{(L|Lu|Script=Greek)\}|[a-z])`,
    ),
  },
};

/** This is the core of SQL, with the quotes, parameters and comments of the common dialects. */
export const SQL: Syntax = {
  starts: ["script", "expression"],
  rules: {
    script: seldom("<statement>;?", "<statement>;<w><statement>;?"),
    statement: seldom("<query>", "<change>|<change>|<definition>", 1.5),
    query: seldom(
      "<select>",
      raw`<select> (UNION( ALL)?|EXCEPT) <select>|WITH <name> AS \(<select>\) <select>`,
    ),
    select: "(SELECT|SELECT|select|SELECT DISTINCT)<w><column>(, ?<column>)?(<from>|<from><where>|)<tail>",
    column: seldom("<expression>", raw`\*|<name>\.\*|<expression> (AS )?<name>`, 1.5),
    from: "<w>FROM<w><source><join>",
    source: seldom("<name>", raw`<name>\.<name>|<name> (AS )?<name>|\(<select>\) (AS )?<name>`, 2),
    join: seldom(
      "",
      raw`, <source>| (LEFT |INNER |FULL OUTER |)JOIN <source> (ON <expression>|USING \(<name>\))`,
      3,
    ),
    where: "<w>WHERE<w><expression>",
    tail: seldom(
      "",
      " GROUP BY <name>( HAVING <expression>)?| ORDER BY <expression>( DESC)?( NULLS LAST)?| LIMIT <int>( OFFSET <int>)?",
      2,
    ),
    change: oneOf(
      raw`INSERT INTO <name> (\(<name>\) )?(VALUES \(<expression>\)(, \(<expression>\))?|<select>)`,
      "UPDATE <name> SET <name> = <expression><where>?",
      "DELETE FROM <name><where>?( RETURNING <column>)?",
    ),
    definition: raw`CREATE TABLE <name> \(<field>(, <field>)?\)|DROP TABLE (IF EXISTS )?<name>|ALTER TABLE <name> ADD <field>`,
    field: raw`<name> <type>(| NOT NULL| PRIMARY KEY| DEFAULT <operand>| CHECK \(<expression>\))`,
    type: raw`INT|TEXT|VARCHAR\(<int>\)|DECIMAL\(<int>, ?<int>\)`,
    expression: seldom("<operand>|<operand><operator><expression>", "<predicate>", 3),
    operator: raw` ?([-+*/%]|[=<>]|<>|!=|<=|\|\|) ?|<w>(AND|OR)<w>`,
    predicate: oneOf(
      "NOT <expression>|<operand> IS (NOT )?NULL",
      raw`<operand> (NOT )?(IN \((<operand>(, <operand>)?|<select>)\)|LIKE <string>|BETWEEN <operand> AND <operand>)`,
    ),
    operand: seldom(raw`<name>|<name>|<decimal>|<string>|\(<expression>\)`, "<special>", 2.5),
    special: oneOf(
      raw`NULL|TRUE|\?|\$1|[:@]<word>|<name>\.<name>`,
      raw`- ?<operand>|<name>::<type>|CAST\(<expression> AS <type>\)|(EXISTS )?\(<select>\)`,
      raw`COUNT\((\*|DISTINCT <name>)\)( OVER \(\))?|<word>\(<expression>?\)`,
      "CASE WHEN <expression> THEN <operand>( ELSE <operand>)? END",
    ),
    name: seldom("<word>", raw`"<word>(| |""|<mark>)"|\x60<word>(|\x60\x60|<mark>)\x60|\[<word>\]`, 5),
    string: seldom(raw`'(<word>|''|\\|[ ;%?"]|--|\n|<any>){0,3}'`, raw`[ENX]'<hexit>{2}'|\$\$<word>\$\$`),
    w: seldom(" ", raw`\n| --(<word>|<mark>)?\n| /\*(<word>|<mark>)?\*/ `),
  },
};

/** These are the words and the operators of the POSIX shell, and the options of a command. */
export const SHELL: Syntax = {
  starts: ["line"],
  rules: {
    line: seldom("<command>", raw`<command> ?(;|&&|\|\||\||&|\n) ?<line>|\(<line>\)|<command> #<word>?`, 2),
    command: seldom("<word>( <argument>){0,3}", raw`<word>=<token>? <command>|<blank><token><blank>`, 3),
    argument: seldom("<token>|<token>|<option>", raw`(<|>|>>|2>) ?<token>|2>&1|\\\n<token>`),
    option: raw`-[a-c]{1,2}(<int>|=<token>)?|--(no-)?<word>([.-]<word>)?(=<token>?)?|--?|-<int>`,
    token: "<bit>{1,2}",
    bit: oneOf(
      "<word>",
      "<word>|<decimal>|[*?~#=!,]|<any>",
      raw`'(<word>|[ "\\$\n]|<mark>){0,2}'`,
      raw`"(<word>|[ '\n]|\\["\\$\x60n]|<expansion>){0,3}"`,
      raw`\\(<mark>| )|<expansion>|\$'\\[n']'|\{<word>,<word>?\}`,
    ),
    expansion: raw`\$(<word>|[1@?$#]|\{<word>(:?[-=+]<bit>?)?\}|\(<command>\)|\(\(<int>\+<int>\)\))|\x60<word>\x60`,
  },
};
