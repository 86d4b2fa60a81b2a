// The kinds of text that schemas commonly ask for. An issue often names one, and otherwise each is tried in turn.
const DATE = String.raw`20[0-3]\d-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])`;
const MINUTE = String.raw`([01]\d|2[0-3]):[0-5]\d`;
const TIME = String.raw`${MINUTE}:[0-5]\d`;
const HOST = String.raw`[a-z]+(\.[a-z]+)?\.(com|org|io)`;
const BYTE = String.raw`(\d|[1-9]\d|1\d\d|25[0-5])`;
const IPV4 = String.raw`${BYTE}(\.${BYTE}){3}`;
const IPV6 = String.raw`[\da-f]{1,4}(:[\da-f]{1,4}){7}`;

/** A key lists the names of a format. The further forms of one name are numbered. */
const SOURCES: Readonly<Record<string, string>> = {
  word: "[a-z]+",
  uuid: String.raw`[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}`,
  email: String.raw`[a-z]+([.+_-][a-zA-Z\d]+)?@${HOST}`,
  "url uri": String.raw`(https|http)://${HOST}(:[1-9]\d{1,3})?(/[\w.~-]*){0,2}(\?[a-z]+=\w*)?(#\w*)?`,
  date: DATE,
  "datetime timestamp": String.raw`${DATE}T${TIME}(\.\d{3})?Z`,
  "datetime 2": String.raw`${DATE}T${TIME}\.\d{3}Z`,
  "datetime 3": `${DATE}T${MINUTE}`,
  time: TIME,
  "time 2": MINUTE,
  duration: String.raw`P[1-9]D|PT[1-9]\d?[HMS]`,
  json: String.raw`\{("[a-z]+":[1-9])?\}|\[\d?\]|"[a-z]*"`,
  "json 2": String.raw`\[\]`,
  "number digits integer": String.raw`[1-9]\d{0,3}`,
  decimal: String.raw`[1-9]\d{0,3}\.\d\d`,
  uppercase: "[A-Z]{2,3}",
  password: String.raw`[A-Z][a-z]\d[!@#$%&*][a-zA-Z\d]{8,12}`,
  "hostname domain": HOST,
  "ip ipv4": IPV4,
  "ip ipv6": IPV6,
  cidr: `${IPV4}/[1-9]`,
  "cidr 2": `${IPV6}/[1-9]`,
  "phone e164": String.raw`\+[1-9]\d{10}`,
  "cuid cuid2": String.raw`c[a-z\d]{24}`,
  ulid: String.raw`0[\dA-HJKMNP-TV-Z]{25}`,
  nanoid: String.raw`[\w-]{21}`,
  "base64 base64url hex hexadecimal": String.raw`([a-f\d]{4})+`,
  "color colour": String.raw`#[\da-f]{6}`,
  jwt: String.raw`eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9\.e30\.[a-z]{8}`,
  "card credit": "4242424242424242|5555555555554444|378282246310005",
  iban: "DE89370400440532013000|GB82WEST12345698765432",
  timezone: "UTC|Europe/Paris|America/New_York|Asia/Kolkata",
  locale: "en-US|de-DE|ja-JP",
  "semver version": String.raw`\d\.\d\.\d`,
  path: "(/[a-z]+)+",
  emoji: "😀|🎉",
};

export const FORMATS: ReadonlyMap<string, RegExp> = new Map(
  Object.entries(SOURCES).map(([names, source]) => [names, new RegExp(`^(?:${source})$`, "u")]),
);

/** Gives the formats that have one of these words as a name. */
export const formatsNamed = (words: ReadonlySet<string>): RegExp[] =>
  [...FORMATS]
    .filter(([names]) => names.split(" ").some((name) => name.length > 1 && words.has(name)))
    .map(([, one]) => one);
