import { expect, test } from "vitest";
import { installProbes, instrument } from "../src/index.js";
import { originalText } from "../src/positions.js";

const probes = installProbes();

/** What a body gives or throws, with all that it logged on the way. */
async function behaviour(body) {
  const logged = [];
  const log = (value) => logged[logged.push(value) - 1];
  try {
    return { logged, value: await new Function("log", body)(log) };
  } catch ({ name }) {
    return { logged, threw: name };
  }
}

test.each(
  Object.entries({
    "a line that could become arguments": "let a = 1, f = () => a++\n(log)(f())",
    "no semicolons":
      "let a = 1, b = 2\na < b && log(1)\na\n++b\nb > a ? log(2) : log(3)\nconst f = () => b++\n;[a, b].map(log)\nreturn\na < b",
    "a postfix before a parenthesis": "let a = 1, b = 0 < a++\n(log)(b)",
    "a loop without a semicolon before `else`":
      "for (const n of [0, 1]) if (n) for (const x of [1, 2]) log(x)\nelse log(3)",
    "a loop inside `do`": "let n = 0; do for (const x in [1]) log(x)\nwhile (++n < 2) log(n)",
    "a dangling else": "for (const x of [0, 1]) if (x) for (;;) if (x > 1) log(1); else break; else log(2)",
    labels:
      "a: for (const x of [1, 2, 3]) b: for (let y = 0; ; y++) { if (y > x) continue a; if (x == 3) break a; log([x, y]); continue b }",
    directives: `function f() { "a"\n'use strict'\nreturn this } function g() { ("use strict"); return !this } return [f(), g()]`,
    getters:
      "const o = { get a() { return log(1) }, set a(x) { log(x) } }; o.a < o.a || (o.a ||= 2); o.a ?? o.a; switch (o.a) { case 1: case 2: o.a = 3 }",
    conversions:
      "const v = (n) => ({ valueOf: () => log(n) }); return [v(1) < v(2), v(3) > v(4), v(5) >= v(6), v(7) == 7, v(8) !== 8]",
    "odd comparisons":
      'log([NaN <= NaN, 0 === -0, "10" < "9", 1n == 1, 2n > 1, "" == 0]); return Symbol() < 1',
    generators:
      "function* f() { for (;;) log((yield 1) < (yield 2) ? yield 3 : yield) } const g = f(); return [1, 2, 3, 4, 5].map((n) => g.next(n))",
    "the order of promises":
      "const f = async (n) => { for await (const x of [n]) log(await x < 2 && x) }; return Promise.all([f(1), f(2), (async () => log(3))()])",
    "comments beside an operator":
      "const a = 1, b = 2; return [a/*<*/</*<*/b, a // <\n< // >\nb, a<b>a, a/**/==/**/b, a <!-- <\n< b]",
    "class fields":
      "class A { a = 1 < 2\nb = () => this.a\n#c = this.a && 3\nstatic { log(this.name || 0) }\nstatic has(o) { return #c in o && o.#c > 2 } } return [new A().b(), A.has(new A())]",
    "`super` and `new.target`":
      "class A { constructor() { log(new.target.name) } f() { return 1 } } class B extends (A || 0) { constructor() { super() } f = () => super.f() < 2 } return new B().f()",
    "`this`":
      '"use strict"; const o = { f() { return this === o }, includes() { return this === o } }; return [o.f(), (o.f)(), (o.f || 0)(), (0 ? 0 : o.f)(), o?.f(), o.includes(o), o.g?.includes(log(1))]',
    names:
      "const a = () => 1, b = function () {}, c = (() => {}) || 0, { d = () => {} } = {}; let e; e ??= class {}; return [a, b, c, d, e, (() => () => {})()].map((f) => [f.name, f.length])",
    "`arguments` and `eval`":
      'function f(a = 1 < 2) { const x = 5; return [a, arguments.length > 0, eval("x") > 4, typeof y === "undefined"] } return f()',
    switches:
      'for (const x of [0, "a", 2, -1]) switch (log(1), x) { case 0: log("zero"); default: function g() {} log(g.name); case "a": { break } case log(2): let y = 1 }',
    "`finally`":
      "for (const x of [0, 1]) try { if (x) throw x; continue } catch { log(2) } finally { log(3) }",
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the text of a template
    templates: "const t = (s, ...v) => [s.raw, v]; return t`a${1 < 2 ? `${0 || 1}` : 0}\\n`",
    "regular expressions":
      'const o = { r: /a/g }, n = null; class A extends RegExp { test(s) { return super.test(s) } } log(n?.r.test("a")); log(n?.test("a")); log(new A("a").test("a"))\no.r.test("a")\nif (o) return/a/.exec("a".replace(/a/, "aa"))[0] + o.r.lastIndex',
    "a pattern in an optional chain":
      'for (const o of [null, { a: null }, { a: { r: /a/ } }, { a: {} }]) log([o?.a?.r.exec(log("a")).index, o?.f?.().test("a"), o?.a?.r?.test("b")])',
    "`this` in an optional chain":
      'const r = { test(s) { return this === r && s } }; for (const o of [undefined, { r, f() { return this.r } }]) log([o?.r.test(1), o?.f().test(2), o?.["r"].test(o?.r.test(3)), o?.f?.().test(4)])',
    "big integers":
      "return [2n ** 70n < 1.5, 2n ** 70n > 1, 1n < NaN, 2n ** 2000n > -Infinity, 3n == '3', 1n < {}]",
    "shadowed globals": "var Symbol = 1, globalThis = 2; return Symbol < globalThis",
    "minified code":
      'var a=1,b=2,f=a=>b=>({a,b});if(a<b)for(var c in{x:1})log(c);else(a)&&log(0);switch(a){case(a)<b?1:0:log(/</.test("<"))}do a++;while(a<3)return(a)>b&&!(a<b)&&f(1)(2)',
  }),
)("instrumenting keeps the meaning of %s", async (_, text) => {
  const instrumented = instrument(text, "commonjs");
  const { code } = instrumented;
  const expected = await behaviour(text);
  expect(expected.threw).not.toBe("SyntaxError");
  probes.begin(1e6, true);
  expect(await behaviour(code)).toEqual(expected);
  probes.end();
  let seen = 0;
  probes.report({ branch: () => seen++, comparison: () => seen++ });
  expect(seen).toBeGreaterThan(0);
  expect(code.split("\n")).toHaveLength(text.split("\n").length);
  expect(originalText(instrumented, 0, code.length)).toBe(text);
});
