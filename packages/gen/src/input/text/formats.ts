// The grammars of common formats. Where a specification allows what JavaScript's own parser refuses, that is left out.
import type { Rules } from "./grammar.js";

export interface Format {
  readonly rules: Rules;
  /** No text has more characters than this. */
  readonly longest?: number;
}

const { raw } = String;

/** These follow RFC 9562. */
const UUID: Rules = {
  uuid: [
    [12, "<lower>{8}-<lower>{4}-4<lower>{3}-[89ab]<lower>{3}-<lower>{12}"],
    [6, "<lower>{8}-<lower>{4}-[1-8]<lower>{3}-[89ab]<lower>{3}-<lower>{12}"],
    [2, "<hex>{8}-<hex>{4}-[1-8]<hex>{3}-[89abAB]<hex>{3}-<hex>{12}"],
    [1, "0{8}(-0{4}){3}-0{12}|f{8}(-f{4}){3}-f{12}"],
  ],
  lower: "[0-9a-f]",
  hex: "[0-9a-fA-F]",
};

/** These follow RFC 1123. The last label begins with a letter, or it would be an address. None claims to be Punycode. */
const HOSTNAME: Rules = {
  hostname: [
    [6, raw`(<label>\.)+<suffix>`],
    [3, raw`(<label>\.)*(?=[a-zA-Z])<label>`],
    [1, "localhost"],
  ],
  label: [
    [6, "[a-z]{1,8}"],
    [1, "www|example"],
    [3, "(?![xX][nN]--)[a-zA-Z0-9]([a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?"],
  ],
  suffix: [
    [4, "com|org|net|io|example"],
    [1, "[a-zA-Z]{2,63}"],
  ],
};

/** These follow RFC 5321, without quoted names and addresses in brackets, which few programs take. */
const EMAIL: Rules = {
  email: raw`(?=[^@]{1,64}@)<local>@(<label>\.)+<suffix>`,
  local: [
    [3, "<atom>"],
    [2, raw`<atom>(\.<atom>)*`],
  ],
  atom: [
    [12, "[a-z]+"],
    [5, "[a-zA-Z0-9_]+([+'-][a-z0-9]+)?"],
    [2, "[a-zA-Z0-9!#$%&'*+/=?^_`{|}~-]+"],
  ],
  ...HOSTNAME,
};

/** These and the next follow the appendix of RFC 3986. */
const IPV4: Rules = {
  ipv4: [
    [6, raw`<octet>(\.<octet>){3}`],
    [1, raw`(10\.<octet>|127\.0|169\.254|172\.(1[5-9]|3[0-2])|192\.168)\.<octet>\.<octet>`],
    [0.3, raw`0\.0\.0\.0|127\.0\.0\.1|255\.255\.255\.255`],
  ],
  octet: [
    [2, raw`\d`],
    [3, raw`[1-9]\d`],
    [3, raw`1\d\d`],
    [2, raw`2[0-4]\d`],
    [1, "25[0-5]"],
  ],
};

const IPV6: Rules = {
  ipv6: [
    [4, "(<group>:){6}<last32>"],
    [1, "::(<group>:){5}<last32>"],
    [1, "<group>?::(<group>:){4}<last32>"],
    [1, "((<group>:)?<group>)?::(<group>:){3}<last32>"],
    [1, "((<group>:){0,2}<group>)?::(<group>:){2}<last32>"],
    [1, "((<group>:){0,3}<group>)?::<group>:<last32>"],
    [1, "((<group>:){0,4}<group>)?::<last32>"],
    [2, "((<group>:){0,5}<group>)?::<group>"],
    [1, "((<group>:){0,6}<group>)?::"],
    [1, "::1|::ffff:<ipv4>|fe80::<group>|2001:db8::<group>"],
  ],
  last32: [
    [5, "<group>:<group>"],
    [1, "<ipv4>"],
  ],
  group: [
    [6, "[0-9a-f]{1,4}"],
    [2, "0{1,4}"],
    [1, "[0-9a-fA-F]{1,4}"],
  ],
  ...IPV4,
};

/** These follow RFC 3986, as far as `URL` parses it: a port has 16 bits, and the schemes of the web have a host. */
const URI: Rules = {
  uri: "<base><query><fragment>",
  base: [
    [12, "https?://<authority><path>"],
    [2, "(ftp|wss?)://<authority><path>"],
    [2, "(?!<file>:)<scheme>://<authority><path>"],
    [1, "file://<hostname>?/<segment><path>"],
    [1, "(mailto|urn|data|tel):<character>+"],
    [1, "(?!(<file>|<web>):)<scheme>:/?(<character>+<path>)?"],
  ],
  scheme: "[a-zA-Z][a-zA-Z0-9+.-]*",
  file: "[fF][iI][lL][eE]",
  web: "[hH][tT][tT][pP][sS]?|[wW][sS][sS]?|[fF][tT][pP]",
  authority: [
    [6, "<host>"],
    [3, "<host>:<port>"],
    [1, "<plain>*(:<plain>*)*@<host>(:<port>?)?"],
    [0.2, "<host>:"],
  ],
  host: [
    [8, "<hostname>"],
    [1, "<ipv4>"],
    [1, raw`\[<ipv6>\]`],
  ],
  port: [
    [2, "80|443|3000|8080"],
    [3, raw`\d{1,4}|[0-5]\d{4}`],
    [1, raw`6[0-4]\d{3}|65[0-4]\d\d|655[0-2]\d|6553[0-5]`],
  ],
  path: "(/<segment>)*",
  segment: [
    [5, "[a-z]+"],
    [3, "<character>*"],
    [1, raw`\.\.?`],
  ],
  query: [
    [5, ""],
    [3, raw`\?[a-z]+=<plain>*(&[a-z]+=<plain>*)*`],
    [1, raw`\?(<character>|[/?])*`],
  ],
  fragment: [
    [4, ""],
    [1, "#(<character>|[/?])*"],
  ],
  character: [
    [12, "<plain>"],
    [1, "[:@]"],
  ],
  plain: [
    [10, "[a-zA-Z0-9]"],
    [3, "[._~!$&'()*+,;=-]"],
    [1, "%(20|25|2F|C3%A9|[0-9a-fA-F]{2})"],
  ],
  ...HOSTNAME,
  ...IPV6,
};

/** These and the next follow RFC 3339, without leap seconds, which `Date` refuses. */
const DATE: Rules = {
  date: [
    [12, raw`<year>-<month>-(0[1-9]|1\d|2[0-8])`],
    [2, "<year>-(0[13-9]|1[0-2])-(29|30)"],
    [2, "<year>-(0[13578]|1[02])-31"],
    [1, "<year>-(01-01|02-28|03-01|12-31)"],
    [1, raw`((19|20|\d\d)<fourth>|(00|20|<fourth>)00)-02-29`],
  ],
  year: [
    [5, raw`19[7-9]\d|20[0-3]\d`],
    [3, raw`\d{4}`],
    [1, "0000|0001|0099|1582|1900|1969|1970|2000|2038|2100|9999"],
  ],
  month: [
    [3, "0[1-9]"],
    [1, "1[0-2]"],
  ],
  fourth: "0[48]|[2468][048]|[13579][26]",
};

const DATE_TIME: Rules = {
  dateTime: "<date>T<time><fraction><offset>",
  time: [
    [6, raw`<hour>:[0-5]\d:[0-5]\d`],
    [1, "00:00:00|23:59:59"],
  ],
  hour: [
    [5, raw`[01]\d`],
    [1, "2[0-3]"],
  ],
  fraction: [
    [4, ""],
    [3, raw`\.\d{3}`],
    [1, raw`\.\d+`],
  ],
  offset: [
    [5, "Z"],
    [2, raw`[+-](0\d|1[0-4]):(00|00|30|45)`],
    [1, raw`[+-]<hour>:[0-5]\d`],
  ],
  ...DATE,
};

/** These follow RFC 8259. */
const JSON_TEXT: Rules = {
  json: "<space><value><space>",
  value: [
    [3, raw`\{<members>\}`],
    [3, raw`\[<elements>\]`],
    [2, "<string>"],
    [2, "<number>"],
    [1.5, "true|false|null"],
  ],
  members: [
    [1, "<space>"],
    [4, "<member>(,<member>)*"],
  ],
  elements: [
    [1, "<space>"],
    [4, "<json>(,<json>)*"],
  ],
  member: "<space><string><space>:<json>",
  string: [
    [8, '"[a-c]"'],
    [10, '"<character>*"'],
    [1, '"(__proto__|constructor|toJSON|length|0)"'],
  ],
  character: [
    [12, raw`[^"\\\0-\x1F]`],
    [1, raw`\\["\\/bfnrt]`],
    [0.5, raw`\\u[0-9a-fA-F]{4}`],
  ],
  number: [
    [5, raw`\d|[1-9]\d*`],
    [3, raw`-?(0|[1-9]\d*)(\.\d+)?`],
    [1, raw`-?(0|[1-9]\d*)(\.\d+)?[eE][+-]?\d+`],
  ],
  space: [
    [12, ""],
    [1, raw`[ \t\n\r]+`],
  ],
};

export const FORMATS = {
  uuid: { rules: UUID },
  email: { rules: EMAIL, longest: 254 },
  uri: { rules: URI },
  hostname: { rules: HOSTNAME, longest: 253 },
  ipv4: { rules: IPV4 },
  ipv6: { rules: IPV6 },
  date: { rules: DATE },
  "date-time": { rules: DATE_TIME },
  json: { rules: JSON_TEXT },
} as const satisfies Record<string, Format>;
