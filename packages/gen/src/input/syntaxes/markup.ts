// These are the syntaxes of documents and of their styles.
import { oneOf, type Syntax, seldom } from "./syntax.js";

const { raw } = String;

/** This follows CommonMark, with the tables, tasks and strikes that GitHub adds. */
export const MARKDOWN: Syntax = {
  starts: ["document", "inlines"],
  rules: {
    document: raw`<blocks>\n?`,
    blocks: "<margin><block>(<between><block>){0,2}",
    between: seldom("<nl>|<nl><nl>", raw`\n|\n\n|<nl><blank><nl><nl>|<nl><indent>`, 3),
    indent: raw` {1,4}|\t`,
    block: seldom("<leaf>|<leaf>|<container>", "<indent><block>|", 5),
    container: "<list>|<list>|<quote>",
    leaf: "<paragraph>|<paragraph>|<code>|<definition>|(<heading>|<heading>|<rule>|<table>|<html>)",
    paragraph: seldom("<inlines>", raw`<inlines>(|  |\\)<nl><blank><inlines>`, 4),
    heading: "#{1,3}( <inlines>)?( #)?|<inlines><nl>(=|-|===|---)",
    rule: raw`---|\*\*\*|___|- - -|\* \* \*`,
    code: oneOf(
      raw`(\x60{3}|~~~)<word>?(<nl><inline>?){0,2}(<nl>\1)?`,
      raw`(    |\t)<inline>(<nl><nl>?    <inline>)?`,
    ),
    quote: raw`><gap>?<blocks>`,
    list: raw`([-*+]|\d[.)])<item>(<nl><nl>?\1<item>){0,2}`,
    item: seldom("<gap><blocks>", raw`|<nl>  <blocks>| \[[ x]\] <blocks>`, 4),
    gap: seldom(" ", raw` {2,5}|\t`, 4),
    definition: raw`\[<label>\]:<pad><target>(<pad><title><trail>)?(<nl><nl>?<reference>)?`,
    pad: seldom(" ", "<nl>||<nl> ", 1.5),
    trail: seldom("", " ?<word>| ", 3),
    table: raw`\|<cell>\|<cell>\|<nl>\|:?-:?\|--?\|(<nl>\|?<cell>(\|<cell>){0,2})?`,
    cell: raw`<inline>|<inline>||<word>\\\|`,
    html: "<(div|pre|script|a)>(<nl>?<inline>){0,2}(</\\1>)?|<!--<inline>?-->",
    inlines: "<inline>( ?<inline>){0,2}",
    inline: seldom("<word>|<word>|<word>|<emphasis>|<link>|<span>", "<escape>|<mark>|<automatic>", 4),
    emphasis: raw`(\*|\*\*|_|__|\*\*\*|~~)<inlines>\1`,
    span: raw`(\x60\x60?) ?(<inline>|<nl>) ?\1`,
    link: raw`!?\[<inlines>?\]\(<target>?(<pad><title>)?\)|<reference>`,
    reference: raw`!?\[<label>\](||\[\]|\[<label>\]|\(|:)`,
    label: seldom("a", raw`<word>|A| a|a<nl>b|\^a|a\\\]`, 3),
    target: seldom(
      "/?<word>",
      raw`<<word>? ?>|<word>\(<word>?\)|https?://a\.b|#|<word><escape>|%20|<any>`,
      2,
    ),
    title: raw`"<caption>"|'<caption>'|\(<caption>\)`,
    caption: "<word>|<word>||<escape>|<word><nl><word>",
    escape: raw`\\<mark>|&(amp|lt|nbsp|#35|#x2A|#0|<word>);|<any>`,
    automatic: raw`<https?://a\.b/<word>?>|<a@b\.c>|(https?://|www\.)a\.com<mark>?|</?<word>/?>`,
  },
};

const ELEMENTS: Syntax["rules"] = {
  element: seldom(
    "<(<name>)<attribute>{0,2}<space>><node>{0,3}</\\1<space>>",
    "<<name><attribute>{0,2} ?/>",
    3,
  ),
  node: seldom("<element>|<text>", "<comment>|<other>", 4),
  space: seldom("", raw` |<eol>|\t`),
  quoted: `"(<text>|'){0,2}"|"<word>"|'(<text>|"){0,2}'`,
  text: seldom("<word>|<word>|<decimal>| |<entity>", raw`<eol>|<any>|[>/=\]-]|true`, 3),
  entity: "&(amp|lt|gt|quot|apos);|&#(<int>|x<hexit>{1,5}|38|10|x1F600);|&amp;(lt|#38);",
  comment: "<!--(<text>|<element>)?-->",
};

/** This follows XML 1.0, with namespaces. */
export const XML: Syntax = {
  starts: ["document"],
  rules: {
    ...ELEMENTS,
    document: seldom("<element>", "<declaration>?<doctype>?<comment>?<element><space><comment>?", 2),
    declaration: raw`<\?xml version="1\.0"( encoding="UTF-8")?\?><space>`,
    doctype: raw`<!DOCTYPE <word>( SYSTEM "<word>")?( \[(<!ENTITY <word> <quoted>>|<!ELEMENT <word> ANY>|<comment>){0,2}\])?>`,
    name: seldom("<word>", "<word>[:.-]<word>|_|é"),
    attribute: seldom(
      " <name><space>=<space><quoted>",
      ' xmlns(:<word>)?="<word>?"| xml:(space|lang)="preserve"',
    ),
    other: raw`<!\[CDATA\[(<text>|<|&|\]\]|<element>){0,2}\]\]>|<\?<word>( <text>)?\?>|&<word>;`,
  },
};

/** This follows the HTML standard, in which tags may be left open. */
export const HTML: Syntax = {
  starts: ["document"],
  rules: {
    ...ELEMENTS,
    document: seldom("<node>{1,3}", "<!(DOCTYPE|doctype) html><node>{1,2}"),
    name: oneOf(
      "div|p|a|b|i|span|h1|ul|li|DIV|<word>",
      "table|tr|td|select|option|form|button|pre|code|html|head|body",
      "script|style|textarea|title|template|svg|math|noscript|iframe",
    ),
    attribute: " <key>(=<quoted>|=<quoted>|=<word>||=<address>)",
    key: "id|class|href|src|style|title|onclick|data-<word>|<word>",
    address: raw`"(https?://a\.b|javascript:|data:|//|#)<word>?"`,
    other: oneOf(
      "<(br|hr|img|input|meta|col)<attribute>?/?>",
      "</?<name>>",
      raw`&(nbsp|copy|not|amp|lt|<word>);?|<|&|<!<word>?>|<!\[CDATA\[<word>\]\]>`,
    ),
  },
};

/** This follows CSS Syntax, Selectors and Color, all at level 4. A comment may stand between any two tokens. */
export const CSS: Syntax = {
  starts: ["sheet", "declarations", "selectors", "values", "colour"],
  rules: {
    sheet: "(<s><statement>){1,2}<s>",
    statement: seldom("<selectors><s><body>", "<atRule>", 3),
    body: raw`\{<s><declarations>?<s>\}`,
    atRule: oneOf(
      raw`@(media|supports|container|layer) <query><s>\{<sheet>?\}`,
      "@(import|charset|namespace|layer|<word>)( <value>)?<s>;",
      raw`@(font-face|page|<word>)<s><body>|@keyframes <word>\{(from|to|50%)<body>\}`,
    ),
    query: raw`(screen and |not )?\(<s><word>(:<s><value>| >= <length>)?<s>\)|<word>(,<s><word>)?`,
    declarations: "<declaration>(;<s><declaration>){0,2}(;|;|;<s>|)",
    declaration: seldom("<property><s>:<s><values><s><priority>", raw`<statement>||--<word>:<s>(<body>|)`),
    property: seldom("<word>|color|margin", raw`--<word>|-webkit-<word>|[*_$]<word>|<name>`, 3),
    priority: seldom("", "!<s>(important|important|IMPORTANT)<s>", 3),
    values: "<value>((<w>|<w>|<s>[,/]<s>)<value>){0,2}",
    value: "<name>|<length>|(<string>|<colour>|<call>|<call>)",
    call: oneOf(
      raw`<word>\(<s><values>?<s>\)|var\(--<word>(,<s><values>?)?\)`,
      raw`(url|URL)\( ?(<string>|<word>?[/.;,#*:]{0,2}<word>?) ?\)`,
      raw`(calc|min|max)\(<sum>\)`,
    ),
    sum: raw`<term>(( [+-] | ?[*/] ?)<term>){0,2}`,
    term: seldom("<length>", raw`\(<sum>\)|<call>`, 3),
    length: raw`(<decimal>|<decimal>|[+-]?\.\d0?)(||px|px|%|em|s|deg|PX)`,
    colour: oneOf(
      "#(<hexit>{3,4}|<hexit>{6}|<hexit>{8})|(red|white|transparent|currentColor|RED)",
      raw`(rgb|hsl)a?\(<channel>, ?<channel>, ?<channel>(, ?<alpha>)?\)`,
      raw`(rgb|hsl|hwb|lab|lch|oklab|oklch)\(<channel> <channel> <channel>( ?/ ?<alpha>)?\)`,
    ),
    channel: seldom(raw`0|100%|255|\d\d%?|<int>%?`, "<decimal>(|%|deg|turn|rad)|360|none", 3),
    alpha: raw`0|1|0?\.\d{1,3}|\d\d%`,
    selectors: "<complex>(<s>,<s><complex>){0,1}",
    complex: seldom("<compound>(<combinator><compound>){0,2}<s>", "<combinator><compound>"),
    combinator: "<w>|<s>[>+~]<s>",
    compound: "<type>|<type>?<simple><simple>?",
    type: seldom("<name>", raw`\*|&|(<word>|\*|)\|(<word>|\*)`, 3),
    simple: raw`\.<name>|#<name>|<test>|<pseudo>`,
    test: raw`\[<s><name><s>([~|^$*]?=<s>(<name>|<string>)( [is])?<s>)?\]`,
    pseudo: raw`::?<word>|:(not|is|where|has)\(<s><selectors>\)|:nth-(child|of-type)\(<s><nth><s>\)`,
    nth: raw`odd|even|<int>|[+-]?<int>?n( ?[+-] ?<int>)?( of <compound>)?`,
    name: seldom("<word>", raw`-<word>|<word>?\\(<mark>|<hexit>{1,6} ?)|<word>-<int>|é`),
    string: `"(<inside>|'){0,2}"|'(<inside>|"){0,2}'`,
    inside: raw`<word>|[ ;,{}()\]]|/\*|\\["'\\\n]|<any>`,
    s: seldom("", " | |<eol>|<comment>|<comment>| <comment>|<comment> | <comment> ", 3),
    w: seldom(" ", "<eol>| <comment>|<comment> | <comment> |<comment>", 4),
    comment: raw`/\*(|<word>|<word>|<mark>)\*/`,
  },
};

/** This covers the templates of Mustache, Handlebars, Liquid, EJS and ICU's messages, and those of `printf`. */
export const TEMPLATE: Syntax = {
  starts: ["mustache", "liquid", "message", "printf"],
  rules: {
    mustache: raw`(<text>|<tag>|<tag>){1,3}`,
    tag: oneOf(
      raw`\{\{~?<blank><path><blank>~?\}\}`,
      raw`\{\{[#^](<word>)\}\}<mustache>?\{\{/\1\}\}`,
      raw`\{\{#(if|each|with|unless) <value>\}\}<mustache>?(\{\{else\}\}<mustache>)?\{\{/\1\}\}`,
      raw`\{\{\{<path>\}\}\}|\{\{[!>&]<text>\}\}|\{\{<word> (<word>=)?<value>\}\}|\\\{\{|\{\{=\| \|=\}\}`,
    ),
    liquid: "(<text>|<output>|<control>){1,3}",
    output: raw`\{\{-? ?<value>( ?\| ?<word>(: ?<value>)?)? ?-?\}\}|<%[=#_-]? <value> -?%>|\$\{<path>\}`,
    control: oneOf(
      raw`\{%-? if <value>( (==|<|and|or) <value>)? -?%\}<liquid>?(\{% else %\}<liquid>)?\{% endif %\}`,
      raw`\{% for <word> in <value> %\}<liquid>?\{% endfor %\}`,
      raw`\{% (raw|comment) %\}<liquid>?\{% end\1 %\}|\{% (assign|set) <word> = <value> %\}|\{#<text>#\}`,
    ),
    message: "(<text>|<argument>|<argument>|'[{}#']'?){1,3}",
    argument: oneOf(
      raw`\{<blank>(<word>|<int>)(, ?(number|date|time)(, ?<word>)?)?<blank>\}`,
      raw`\{<word>, ?(plural|select|selectordinal), ?((one|=<int>|<word>) ?\{<message>?\} ){0,2}other ?\{#?<message>?\}\}`,
    ),
    printf: raw`(<text>|%%|%[sd]|%(\d\$)?[-+ 0#]?\d?(\.\d)?[sdifxXeEgjoc]){1,3}`,
    value: raw`<path>|<path>|<decimal>|"<text>?"|'<text>?'|(true|false|null)`,
    path: seldom("<word>", raw`<word>\.<word>|<word>\.?\[<int>\]|\.|\.\./<word>|this|@index`, 2),
    text: "<word>|<word>| |<eol>|<mark>|<any>",
  },
};
