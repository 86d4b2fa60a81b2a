// Properties among the rest of a vitest project.
import { expect, test } from "vitest";
import { config, IMPORTS, setUp } from "./support.js";

const GRADE = `export function grade(points: number): string {
  if (points * 3 === 370_371) return "odd";
  if (points > 1e300) throw new Error("never");
  return points < 50 ? "fail" : "pass";
}
export const unused = (flag: boolean) => (flag ? 1 : 2);
export const fails = (n: number) => n > 0 && [n].map((one) => { if (one) throw new Error("here"); });`;

const ORDINARY = `import { fails, grade } from "./grade.ts";
test("plain", () => {
  expect(grade(1)).toMatchInlineSnapshot('"fail"');
  expect(fails.toString()).not.toContain("pun");
  try { fails(1); } catch (error) { console.log(error.stack.split("\\n")[1].split("/").at(-1)); }
});`;

test.each(["v8", "istanbul"])(
  "other tests, their stacks and the coverage of %s stay as they were",
  (provider) => {
    const run = (more) => {
      const { results, read } = setUp(
        {
          "vitest.config.mjs": config(
            `coverage: { enabled: true, provider: "${provider}", reporter: "json" }`,
          ),
          "grade.ts": GRADE,
          "a.test.ts": `${more ? IMPORTS : 'import { expect, test } from "vitest";\n\n'}${ORDINARY}\n${more}`,
        },
        [`@vitest/coverage-${provider}`],
      );
      const { status, output } = results();
      const files = Object.values(JSON.parse(read("coverage/coverage-final.json")));
      const counts = files.map(({ s, b, f, statementMap }) => ({ s, b, f, statementMap }));
      return { status, place: /grade\.ts:\d+:\d+/.exec(output)[0], counts };
    };
    expect(run('property("p", (n: Int) => n === n, { tests: 10 });')).toEqual({ ...run(""), status: 0 });
  },
);

test("the search is guided by the project's sources, and by packages of both kinds", () => {
  const code = "(text) => text.length > 3 && text.slice(1) === ['secret', 'word'].join('-')";
  const { tests } = setUp({
    "grade.ts": GRADE,
    "node_modules/modern/package.json": '{ "type": "module", "main": "index.js" }',
    "node_modules/modern/index.js": `export default ${code};`,
    "node_modules/common/index.js": `module.exports = ${code};`,
    "a.test.ts": `${IMPORTS}import { grade } from "./grade.ts"; import modern from "modern"; import common from "common";
      property("source", (n: Int) => grade(n) !== "odd");
      property("modern", (text: string) => !modern(text));
      property("common", (text: string) => !common(text));
      // Each name has a seed of its own. A run may end after 1,000 tests, so the text has to be found well before.
      for (const at of "abcdefghijkl") property(at, (text: string) => !common(text), { tests: 400 });`,
  }).results();
  const { source, ...texts } = tests;
  expect(source.args).toBe("123457");
  expect(Object.values(texts).map(({ args }) => args)).toEqual(Array(14).fill('"asecret-word"'));
});

test("mocks, fake timers, a DOM, hooks and the modifiers work as in any test", () => {
  const { tests } = setUp(
    {
      "vitest.config.mjs": config('environment: "happy-dom", testTimeout: 2000'),
      "rate.ts": "export const rate = () => 1;",
      "a.test.ts": `${IMPORTS}import { beforeEach } from "vitest"; import { rate } from "./rate.ts";
        vi.mock("./rate.ts", () => ({ rate: () => 7 }));
        let hooks = 0;
        beforeEach(() => { hooks++; vi.useFakeTimers(); });
        property("mocked", (n: Int) => hooks === 1 && n !== rate());
        property("timers", async (delay: Int) => {
          assume(delay >= 0);
          let fired = false;
          setTimeout(() => (fired = true), delay);
          await vi.advanceTimersByTimeAsync(20);
          vi.clearAllTimers();
          return fired;
        });
        property("dates", (when: Date) => when instanceof Date && when.getTime() <= 0);
        property("dom", (text: string) => {
          document.body.textContent = text;
          return document.body.innerHTML === text;
        });
        property("hangs", (n: Int) => n !== 2 || /^(a+)+$/.test("a".repeat(60) + "!"));
        property.skip("skipped", (n: Int) => false);
        for (const name of ["x", "y"]) property(\`computed \${name}\`, (b: boolean) => true);`,
    },
    ["happy-dom"],
  ).results();
  expect(tests).toMatchObject({
    mocked: { args: "7" },
    timers: { args: "21" },
    dates: { args: expect.stringMatching(/^new Date\("197/) },
    dom: { args: '"&"' },
    hangs: { args: "2", pun: { reason: "diverged" } },
    skipped: { status: "skipped" },
    "computed y": { pun: { status: "passed", tests: 2, exhaustive: true } },
  });
});

test("in watch mode, a change to a type alone runs the property again", { tags: ["slow"] }, async () => {
  const { startVitest, write } = setUp({
    "tsconfig.json": "{}",
    "plan.ts": 'export type Plan = "free" | "pro";',
    "a.test.ts": `${IMPORTS}import type { Plan } from "./plan.ts";\nproperty("p", (plan: Plan) => plan.length < 5);`,
  });
  const run = startVitest("--watch");
  await run.sees("1 passed");
  await run.sees("Waiting for file changes");
  write(
    "plan.ts",
    "export interface Plans {} export type Plan = 'tier' extends keyof Plans ? 'student' : 'enterprise';",
  );
  await run.sees('plan = "enterprise"');
  write("more.ts", 'import "./plan.ts"; declare module "./plan.ts" { interface Plans { tier: 1 } }');
  await run.sees('plan = "student"');
  expect(run.output()).toContain("RERUN");
});

test("a wide type is drawn and shrunk, and one that is too large fails only its own test", {
  tags: ["slow"],
}, () => {
  const many = (count, one) => Array.from({ length: count }, (_, at) => one(at));
  const { tests } = setUp({
    "a.test.ts": `${IMPORTS}
      type Code = ${many(1000, (at) => `"c${at}"`).join(" | ")};
      interface Row { ${many(1000, (at) => `f${at}: Int`).join("; ")} }
      interface Nest<T> { value: T; next?: Nest<T[]> }
      property("union", (code: Code) => code !== "c777");
      property("fields", (row: Row) => row.f500 < 3);
      property("endless", (nest: Nest<Int>) => true);`,
  }).results();
  expect(tests.union.args).toBe('"c777"');
  expect(tests.fields.args.match(/\w+: [^0]/g)).toEqual(["f500: 3"]);
  expect(tests.endless).toMatchObject({
    status: "failed",
    pun: undefined,
    message: expect.stringContaining("nest"),
  });
});
