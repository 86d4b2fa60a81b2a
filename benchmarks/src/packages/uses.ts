// Twenty popular packages, and some work for each. The work is JavaScript, in which `lib` is the package,
// `next(n)` is a number below n, and `text(pieces)` joins a few of the pieces. Many of the inputs are wrong ones.

export interface Use {
  readonly name: string;
  readonly version: string;
  readonly work: string;
}

const LODASH = `[lib.camelCase(text(WORDS)), lib.chunk(lib.range(next(9)), next(4)), lib.set({}, text(["a", ".b", "[1]"]), 1),
  lib.merge({ a: [1, { b: 2 }] }, { a: [next(3), { c: text(WORDS) }] }), lib.template("<%- n %>")({ n: text(WORDS) })]`;

const YAML = `text(["a: 1\\n", "b: [x, 0x1F]\\n", "- y\\n", "c: &k {d: ~}\\n", "e: *k\\n", "f: |\\n  z\\n", "  ", "'"])`;

export const USES: readonly Use[] = [
  {
    name: "ajv",
    version: "8.20.0",
    work: `((check) => [check({ n: next(9) - 2, s: text(WORDS) }), check.errors])(new lib.Ajv({ allErrors: true, meta: false })
      .compile({ type: "object", properties: { n: { type: "integer", minimum: next(5) }, s: { type: "string", maxLength: next(9) } } }))`,
  },
  {
    name: "date-fns",
    version: "4.4.0",
    work: `lib.format(lib.addMonths(new Date(next(2e9) * 1e3), next(30)), text(["yyyy", "-MM", " do", " EEEE", " II", "j"]))`,
  },
  {
    name: "dayjs",
    version: "1.11.23",
    work: `(lib.default ?? lib)(next(2e9) * 1e3).add(next(40), "month").endOf(["week", "day"][next(2)]).format(text(["YYYY", "-MM", " ddd"]))`,
  },
  {
    name: "decimal.js",
    version: "10.6.0",
    work: `new lib.Decimal(text(["1", "07", ".5", "e2", "-"])).plus(next(99)).sqrt().toFixed(next(12))`,
  },
  {
    name: "handlebars",
    version: "4.7.10",
    work: `(lib.default ?? lib).compile(text(["{{a}}", "{{{a}}}", "{{#each b}}{{this}}{{/each}}", "{{#if c}}", "x"]))({ a: text(WORDS), b: [1, 2] })`,
  },
  {
    name: "immer",
    version: "11.2.15",
    work: `(lib.enablePatches(), lib.produceWithPatches({ a: [1, { b: 2 }, 3] }, (draft) => { draft.a.splice(next(4), next(3), text(WORDS)); }))`,
  },
  { name: "js-yaml", version: "5.6.1", work: `lib.dump(lib.load(${YAML}))` },
  { name: "lodash", version: "4.18.1", work: LODASH },
  { name: "lodash-es", version: "4.18.1", work: LODASH },
  {
    name: "luxon",
    version: "3.7.2",
    work: `lib.DateTime.fromMillis(next(2e9) * 1e3, { zone: "Europe/Paris" }).plus(lib.Duration.fromISO("P" + text(["1Y", "2M", "3D", "T4H"]))).toISO()`,
  },
  {
    name: "marked",
    version: "18.4.2",
    work: `lib.parse(text(["# a\\n", "*b*", "**", "[c](d)", "- e\\n", "\`", "<i>", "\\n\\n", "|f|\\n|-|\\n"]))`,
  },
  {
    name: "minimatch",
    version: "11.0.21",
    work: `((glob) => [lib.minimatch(text(["a", "/", ".b"]), glob), lib.braceExpand(glob)])(text(["*", "**/", "{a,b}", "[!c]", "+(a|b)", "."]))`,
  },
  {
    name: "papaparse",
    version: "5.7.2",
    work: `lib.parse(text(["a,b\\n", '"c,""d"', ";", "1e3", "\\r\\n", '"']), { dynamicTyping: true })`,
  },
  {
    name: "qs",
    version: "6.17.2",
    work: `lib.stringify(lib.parse(text(["a=1&", "a[]=2&", "b[c][0]=%C3%A9&", "d.e", "=", "%"]), { allowDots: true }))`,
  },
  {
    name: "ramda",
    version: "0.32.0",
    work: `lib.pipe(lib.split(""), lib.uniq, lib.aperture(1 + next(3)), lib.groupBy(lib.head), lib.toString)(text(WORDS))`,
  },
  {
    name: "rxjs",
    version: "7.8.2",
    work: `await lib.lastValueFrom(lib.range(next(9), next(9)).pipe(lib.concatMap(async (n) => n * n), lib.bufferCount(1 + next(3))))`,
  },
  {
    name: "semver",
    version: "7.8.6",
    work: `((range) => [lib.validRange(range), lib.satisfies(next(3) + ".2.3", range)])(text(["^1.2 ", "~0.2.3-a ", ">=2 ", "|| ", "1.x ", "- "]))`,
  },
  {
    name: "validator",
    version: "13.15.35",
    work: `((s) => [lib.isEmail(s), lib.isURL(s), lib.isIP(s), lib.escape(s)])(text(["a@", "b.org", "http://", "1.2.", "::1", "<"]))`,
  },
  { name: "yaml", version: "2.9.1", work: `lib.stringify(lib.parse(${YAML}))` },
  {
    name: "zod",
    version: "4.6.7",
    work: `lib.object({ n: lib.number().int().min(next(5)), s: lib.email().or(lib.string().max(next(6))) })
      .safeParse({ n: next(9) / 2, s: text(["a@", "b.org", "é"]) })`,
  },
];
