// What can go wrong in a call.
import { existsSync, readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { folder, identity } from "../harness/folder.js";

const above9 = (statement, before = "") =>
  `${before}\nexport async function f(n) {\n  if (n > 9) { ${statement} }\n  return n;\n}`;

const WAYS_TO_FAIL = [
  ["throws", 'throw new RangeError("big " + n)', "error", "`f` threw RangeError: big 10"],
  ["throws a string", 'throw "no"', "error", "`f` threw no"],
  ["throws an object", "throw { code: n }", "error", "`f` threw { code: 10 }"],
  [
    "throws what cannot be read",
    "throw { get message() { throw 1; } }",
    "error",
    "a value that cannot be read",
  ],
  [
    "throws with a cause",
    'throw new Error("outer", { cause: new AggregateError([new TypeError("a"), 7], "both") })',
    "error",
    "outer\ncause: AggregateError: both\n  errors[0]: TypeError: a\n  errors[1]: 7",
  ],
  ["throws control characters", 'throw new Error("\\x1b[31m")', "error", "Error: \\x1B[31m"],
  [
    "throws in a timer",
    'await new Promise(() => setTimeout(() => { throw new Error("late"); }))',
    "error",
    "late",
  ],
  ["overflows its stack", "const g = () => g() + 1; g()", "error", "`f` overflowed its stack"],
  ["exits", "process.exit(3)", "error", "`f` called process.exit(3)"],
  ["exits, and catches that", "try { process.exit(); } catch {}", "error", "`f` called process.exit()"],
  [
    "exits in a timer",
    "await new Promise(() => setTimeout(() => process.exit(1)))",
    "error",
    "process.exit(1)",
  ],
  ["loops", "for (;;);", "diverged", "Did not finish"],
  [
    "loops, and catches being stopped",
    "for (;;) try { while (true); } catch {}",
    "diverged",
    "Did not finish",
  ],
  ["never settles", "await new Promise(() => {})", "diverged", "nothing is left to settle"],
];

test("each way to fail gives the simplest input", async () => {
  const { write, outcomes } = folder({
    "a.pun": WAYS_TO_FAIL.map(
      (_, at) =>
        `import "./${at}.mjs" { f as f${at} : integer -> integer } .\nproperty p${at} n . f${at} n == n .\n`,
    ).join(""),
  });
  for (const [at, [, statement]] of WAYS_TO_FAIL.entries()) write(`${at}.mjs`, above9(statement));
  const properties = await outcomes({ jobs: 1 });
  for (const [at, [way, , reason, message]] of WAYS_TO_FAIL.entries()) {
    expect(properties[at], way).toMatchObject({ reason, counterexample: { n: "10" } });
    expect(properties[at].halt.message, way).toContain(message.replace("`f`", `\`f${at}\``));
    expect(properties[at].flaky, way).toBeUndefined();
  }
});

test.each([
  ["hangs in a regular expression", '/^(a+)+$/.test("a".repeat(60) + "!")', "diverged", /in 3 seconds/],
  ["waits on a timer", "await new Promise(() => setInterval(() => {}, 50))", "diverged", /in 3 seconds/],
  ["aborts", "process.abort()", "error", /ended the process/],
  ["kills itself", 'process.kill(process.pid, "SIGKILL")', "error", /ended the process/],
  ["fills the heap", "for (const all = []; ; ) all.push(new Array(1e6).fill(0.5))", "error", /out of memory/],
  [
    "makes one huge array",
    "const a = new Array(2 ** 24).fill(0.5); a.concat(a, a, a, a).slice()",
    "error",
    /out of memory/,
  ],
  ["fills buffers", "for (const all = []; ; ) all.push(Buffer.alloc(2 ** 26, 1))", "error", /out of memory/],
])(
  "code that %s fails with its input, and the next property runs",
  { tags: ["slow"] },
  async (_, statement, reason, message) => {
    const { read, write, outcomes } = identity(above9(statement));
    write("a.pun", `${read("a.pun")}property next . f 1 == 1 .`);
    const [result, next] = await outcomes({ jobs: 1 });
    expect(result).toMatchObject({ reason, halt: { message: expect.stringMatching(message) } });
    expect(Number(result.counterexample.n)).toBeGreaterThan(9);
    expect(next.status).toBe("passed");
  },
);

test("a stack is in the source's own lines, through types and files", async () => {
  const place = identity(
    'import { g } from "./g";\ninterface A {\n  a: 1;\n}\nexport const f = (n: number): number =>\n  g(n) + 0;',
    "f.ts",
    {
      "g.ts":
        'enum E {\n  A,\n}\nexport function g(n: number) {\n  if (n > 9) throw new Error("no");\n  return n;\n}',
    },
  );
  expect((await place.outcome()).halt.stack).toEqual([
    { file: "g.ts", line: 5, column: 3, name: "g", text: 'if (n > 9) throw new Error("no");' },
    { file: "f.ts", line: 6, column: 3, name: "f", text: "g(n) + 0;" },
  ]);
});

test("`Try` takes a throw and a rejection, but neither an exit nor a misfit", async () => {
  const { evaluate } = folder({
    "f.mjs": `export const f = (n) => [() => 7, () => { throw new Error("a"); }, () => Promise.reject("b"), () => process.exit(), () => "c"][n]();`,
    "a.pun": 'import "./f.mjs" { f : integer -> Try integer } .',
  });
  expect(await evaluate("map f [0, 1, 2]")).toEqual({ value: '[Returns [7], Throws ["a"], Throws ["b"]]' });
  expect(await evaluate("f 3")).toEqual({ error: expect.stringContaining("process.exit()") });
  expect(await evaluate("f 4")).toEqual({ error: expect.stringContaining("expected an integer") });
});

test("only what the final counterexample printed is kept, however it printed", async () => {
  const { outcome } = identity(
    `const { writeSync } = require("node:fs");
    console.log("loading");
    exports.f = (n) => {
      console.log("log", n);
      process.stderr.write("FATAL ERROR: not really\\n");
      writeSync(1, "raw \\x1b[2J\\n");
      if (n === 10) require("node:child_process").execFileSync("echo", ["child"], { stdio: "inherit" });
      return Math.min(n, 9);
    };`,
    "f.cjs",
  );
  expect((await outcome()).output).toBe("log 10\nFATAL ERROR: not really\nraw \\x1B[2J\nchild\n");
});

test("of a long output the end is kept, and so is what came before a crash", async () => {
  const { output } = await identity(
    above9('console.log("x".repeat(1e6)); console.log("last"); process.abort()'),
  ).outcome();
  expect(output).toMatch(/^…x{10000,20000}\nlast\n?$/);
});

test.each([
  [
    "fails once",
    'const fs = require("node:fs"); exports.f = (n) => fs.existsSync("done") ? n : (fs.writeFileSync("done", ""), n + 1);',
  ],
  [
    "keeps a regular expression's place",
    'const digit = /\\d/g; exports.f = (n) => (digit.test("1") ? n : n + 1);',
  ],
])("code that %s is flaky", async (_, code) => {
  expect(await identity(code, "f.cjs").outcome()).toMatchObject({
    status: "failed",
    reason: "false",
    flaky: true,
  });
});

/** A process that has ended and that nobody has waited for is still listed. */
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !existsSync("/proc/self") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

test("timers, sockets and processes that are left open end with the workers", async () => {
  const place = identity(
    `const net = require("node:net");
    setInterval(() => {}, 10);
    const { pid } = require("node:child_process").spawn("sleep", ["600"]);
    require("node:fs").appendFileSync("pids", process.pid + " " + pid + " ");
    const server = net.createServer((socket) => socket.pipe(socket)).listen(0, "127.0.0.1");
    const client = new Promise((resolve) => server.on("listening", () => resolve(net.connect(server.address().port, "127.0.0.1"))));
    exports.f = async (n) => {
      const socket = await client;
      socket.write(String(n));
      return new Promise((resolve) => socket.once("data", (data) => resolve(Number(data))));
    };`,
    "f.cjs",
  );
  expect(await place.outcome({ tests: 300 })).toMatchObject({ status: "passed", tests: 300 });
  const pids = place.read("pids").trim().split(" ").map(Number);
  expect(pids.length).toBeGreaterThan(1);
  await vi.waitUntil(() => !pids.some(isRunning), { timeout: 60_000 });
});

test("a module that listens at a fixed address can be loaded afresh", async () => {
  const place = identity(
    `const fs = require("node:fs");
    const port = fs.existsSync("port") ? Number(fs.readFileSync("port", "utf8")) : 0;
    const server = require("node:net").createServer();
    const ready = new Promise((resolve, reject) => server.on("error", reject).listen(port, "127.0.0.1", resolve));
    exports.f = (n) => ready.then(() => (fs.writeFileSync("port", String(server.address().port)), Math.min(n, 9)));`,
    "f.cjs",
  );
  const { reason, counterexample, flaky } = await place.outcome({ jobs: 1 });
  expect({ reason, counterexample, flaky }).toEqual({ reason: "false", counterexample: { n: "10" } });
});

const BAD_PATHS = { "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["src/*"] } } }' };

const LOAD_ERRORS = [
  ["a missing import", "f.ts", 'import "./gone";', 'f.ts imports "./gone", but there is no such file'],
  ["a missing package", "f.mjs", 'import "gone";', "no such package is installed"],
  ["a missing `require`", "f.cjs", 'require("./gone");', "Cannot find module './gone'"],
  ["a missing module of Node", "f.mjs", 'import "node:gone";', "this Node has no such module"],
  ["a missing named import", "f.ts", 'import { gone } from "node:fs"; gone();', "export named 'gone'"],
  ["bad TypeScript", "f.ts", "\nconst a: = 1;", "f.ts:2: Type expected"],
  ["a bad module", "f.mjs", "\n\nexport const = 1;", "f.mjs:3: Unexpected token"],
  ["bad CommonJS", "f.cjs", "\nlet a; let a;", "f.cjs:2: Identifier 'a' has already been declared"],
  ["bad JSON", "f.json", "{ f", "f.json"],
  ["a throw", "f.ts", '\nthrow new TypeError("no");', /TypeError: no.*f\.ts:2/s],
  ["a rejection", "f.mjs", 'await Promise.reject(new Error("no"));', "Error: no"],
  ["a rejection that nothing awaits", "f.mjs", 'Promise.reject(new Error("no"));', "Error: no"],
  ["an import of vitest", "f.mjs", 'import "vitest";', /f\.mjs imports "vitest".*pun-lang\/test/s],
  [
    "`import.meta.env`",
    "f.mjs",
    "const { env } = import.meta;\nenv.MODE;",
    /is vite's.*pun-lang\/test.*f\.mjs:2/s,
  ],
  ["an import from within vitest", "f.cjs", 'require("vitest/suite");', /"vitest\/suite".*pun-lang\/test/s],
  ["`import.meta.env` in a variable", "f.ts", "const vars = import.meta.env;\nvars.mode;", "is vite's"],
  [
    "`import.meta.env` as an argument",
    "f.ts",
    'const parse = (env) => { if (!env) throw new Error("Required"); };\nparse(import.meta.env);',
    "is vite's",
  ],
  [
    "a throw with a cause",
    "f.mjs",
    'throw new Error("no", { cause: new Error("why") });',
    "cause: Error: why",
  ],
  [
    "`paths` that are not valid",
    "f.ts",
    'import "gone";',
    /`paths` of \d+\/tsconfig.json are not valid/,
    BAD_PATHS,
  ],
  ["an exit", "f.cjs", "process.exit(0);", "it called process.exit(0)"],
  ["an endless wait", "f.mjs", "await new Promise(() => {});", "nothing is left to settle"],
  ["a missing export", "f.mjs", "export const g = 1, ff = 2;", "It exports ff, g."],
  ["an export that is no function", "f.mjs", "export const f = 1;", "`f` is not a function"],
];

test.each([
  ["each error in loading", LOAD_ERRORS],
  ["an end of the process in loading", [["an abort", "f.mjs", "process.abort();", "it ended the process"]]],
])("%s is reported at its import", async (_, cases) => {
  const imports = cases.map(
    ([, name], at) => `import "./${at}/${name}" { f as f${at} : integer -> integer } .`,
  );
  const { write, check } = folder({
    "a.pun": ['import "node:path" { sep : String } .', ...imports].join("\n"),
    "b.pun": "property other . true .",
  });
  for (const [at, [, name, code, , more]] of cases.entries())
    for (const [file, text] of Object.entries({ [name]: code, ...more })) write(`${at}/${file}`, text);
  const { outcomes, messages: errors } = await check();
  expect(errors).toHaveLength(cases.length);
  for (const [at, [what, , , cause]] of cases.entries()) {
    expect(errors[at], what).toMatch(new RegExp(`^a\\.pun:${at + 2}:\\d+: error: `));
    expect(errors[at], what).toMatch(cause);
  }
  expect(errors.join("\n")).not.toMatch(/^\s+at /m);
  expect(outcomes).toMatchObject([{ name: "other", status: "passed" }]);
});
