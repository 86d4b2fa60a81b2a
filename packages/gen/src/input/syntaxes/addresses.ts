// These are the syntaxes that say where something is, and those of the protocols that carry them.
import { FORMATS } from "../text/formats.js";
import { oneOf, type Syntax, seldom } from "./syntax.js";

const { raw } = String;

/** Beside the URIs of RFC 3986, this has relative references, and queries with the brackets that web frameworks read. */
export const URL_SYNTAX: Syntax = {
  starts: ["reference", "parameters", "address"],
  rules: {
    ...FORMATS.email.rules,
    ...FORMATS.uri.rules,
    reference: oneOf(
      "<uri>",
      raw`(https?:|HTTP:|<word>:|)//<authority><route>(\?<parameters>)?<fragment>`,
      raw`<step>?<route>(\?<parameters>)?<fragment>`,
    ),
    route: "(/<step>){0,3}",
    step: seldom("<word>", raw`|\.\.?|<atom>|:<word>\??|\*|<word>\.<word>|<word>;<word>`, 1.5),
    parameters: "<parameter>(&<parameter>){0,3}",
    parameter: seldom("<key>=<atom>{0,2}", "<key>||=<atom>|<key>=<atom>[,=;]<atom>", 3),
    key: seldom("<word>", raw`<word>(\[(|<int>|<word>)\]|\.<word>|%5B<int>?%5D){1,2}|<atom>`, 1.5),
    atom: raw`<word>|<decimal>|[+ ,?/\\]|%(20|25|26|2B|2F|3D|C3%A9|E2%82|<hexit>{0,2})|(<any>|true|null)`,
    address: raw`<ipv4>(/<int>|:<port>)?|<ipv6>(/<int>|%<word>)?|<hostname>\.?|<mailbox>`,
    mailbox: raw`<word>([.+]<word>)?@<hostname>|(<word>|"<word>(,|\\"| )<word>") <<word>@<hostname>>|"<word> "@<hostname>`,
  },
};

/** These are the paths of POSIX and Windows, the globs of bash and of git, and the paths into JSON. */
export const PATH: Syntax = {
  starts: ["path", "glob", "accessor"],
  rules: {
    path: seldom(
      raw`(||/|\./)<name>(/<name>){0,3}(|||/)`,
      raw`([cC]:|\\\\<word>|\\\\\?\\C:|~|/|)([\\/]<name>){0,3}`,
      3,
    ),
    name: seldom("<word>", raw`\.\.?|\.<word>|<word>\.<word>|<word>\.||<word>(<mark>| |<any>)`, 1),
    glob: raw`(||||||!|/|\./)<segment>(/<segment>){0,2}(|||||/)`,
    segment: seldom("<piece>{1,2}", raw`\*\*`, 4),
    piece: oneOf(
      "<word>",
      raw`\*|\*|\?|\.|\.<word>`,
      raw`<word>|\[[!^]?(a-c|[a-c]{1,2}|\]|-|\[:(alpha|digit):\]|<mark>){1,2}\]|\\<mark>`,
      raw`\{<option>(,<option>){0,2}\}|\{(-?<int>\.\.<int>|[a-c]\.\.[a-c])(\.\.<int>)?\}|[?*+@!]\(<option>(\|<option>)?\)`,
    ),
    option: "<word>|<piece>|<piece>{2}||<word>/<word>",
    accessor: oneOf(
      raw`#?(/(<word>|<int>|-||~[01]|%25)){0,3}`,
      raw`(\$|<word>)(\.\.?(<word>|\*)|\[(<index>|<index>,<index>)\]|\\\.){0,3}`,
    ),
    index: raw`-?<int>|\*|'<word><mark>?'|"<word>?"|<int>?:-?<int>?|\?\(@\.<word>( ?(==|<) ?<int>)?\)`,
  },
};

/** These follow RFC 9110 and RFC 6265: a field's value, such as a media type, a cookie, a range or a link, and a whole message. */
export const HTTP: Syntax = {
  starts: ["field", "message"],
  rules: {
    message: raw`((GET|POST) /<word>? HTTP/1\.[01]\r\n|HTTP/1\.1 [2-5]0\d OK\r\n|)(<name>:<blank><field>\r\n){1,3}(\r\n<word>?)?`,
    name: "<word>|Host|Content-Type|content-length|Set-Cookie|Accept|Transfer-Encoding",
    field: "<media>|<cookie>|<item>(, ?<item>){0,2}|<special>",
    item: raw`(<word>|<media>|\*|en(-US)?|gzip|<parameter>)(; ?q=(0|1|0\.\d{1,3}))?`,
    media: raw`(text|application|<word>|\*)/(html|json|<word>(\+<word>)?|\*)<parameters>`,
    parameters: "(<blank>; ?<parameter>){0,2}",
    parameter: seldom(
      "(<word>|charset|filename)=<value>",
      raw`<word>| ?<word> = <value>|filename\*=UTF-8''<word>%<hexit>{2}|`,
      4,
    ),
    value: raw`<word>|<int>|"(<word>|[ ,;=]|\\["\\]|<any>){0,3}"|(|utf-8|<word>=|%<hexit>{2}|<mark>)`,
    cookie: "<word>=<value>(; ?(<word>=<value>|<flag>)){0,3}",
    flag: raw`Secure|HttpOnly|Path=/<word>?|Domain=\.?a\.com|Max-Age=-?<int>|SameSite=(Lax|none)|Expires=<stamp>`,
    stamp: raw`(Mon|Thu), [0-2]\d (Jan|Feb|Dec) (19|20)\d\d [01]\d:00:00 GMT`,
    special: oneOf(
      "bytes=<int>?-<int>?(, ?<int>?-<int>?){0,2}",
      "(attachment|inline|form-data)<parameters>",
      "</<word>?[,;]?>; ?rel=<value><parameters>(, </<word>>; rel=<value>)?",
      `(max-age=<int>|no-cache|private="<word>")(, <parameter>)?|(W/)?"<word>?"|<stamp>`,
      "(Basic|Bearer) [a-zA-Z0-9+/]{2,8}={0,2}|Digest <parameter>(, <parameter>)?",
    ),
  },
};
