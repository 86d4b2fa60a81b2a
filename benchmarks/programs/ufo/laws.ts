import { assume, property } from "@pun-lang/cli/test";
import * as ufo from "ufo";
import { expect } from "vitest";

property("decode undoes encode", (text: string) => {
  expect(ufo.decode(ufo.encode(text))).toBe(text);
});

property("a query value survives", (text: string) => {
  expect(ufo.decodeQueryValue(ufo.encodeQueryValue(text))).toBe(text);
});

property("an encoded query key has no separator", (text: string) => {
  expect(ufo.encodeQueryKey(text)).not.toMatch(/[=&#]/);
});

property("an encoded parameter is one segment", (text: string) => {
  expect(ufo.encodeParam(text)).not.toMatch(/[/?#]/);
});

property("an encoded host is ASCII", (host: string) => {
  assume(host.length <= 253 && !host.includes("@"));
  expect(ufo.encodeHost(host)).toMatch(/^\p{ASCII}*$/u);
});

property("a query survives", (query: Record<string, string>) => {
  assume(Object.keys(query).every((key) => !["", "__proto__", "constructor"].includes(key)));
  assume(!ufo.stringifyQuery(query).startsWith("?"));
  expect({ ...ufo.parseQuery(ufo.stringifyQuery(query)) }).toEqual(query);
});

property("adding a trailing slash twice is adding it once", (url: string) => {
  const once = ufo.withTrailingSlash(url, true);
  expect(ufo.withTrailingSlash(once, true)).toBe(once);
});

property("a leading slash can be added", (path: string) => {
  expect(ufo.hasLeadingSlash(ufo.withLeadingSlash(path))).toBe(true);
});

property("cleaning slashes twice is cleaning them once", (url: string) => {
  const once = ufo.cleanDoubleSlashes(url);
  expect(ufo.cleanDoubleSlashes(once)).toBe(once);
});

property("withHttps gives a protocol", (url: string) => {
  expect(ufo.hasProtocol(ufo.withHttps(url), { strict: true })).toBe(true);
});

property("a joined URL starts with its base", (base: string, segments: string[]) => {
  expect(
    ufo
      .joinURL(
        base,
        segments.reduce((all, one) => ufo.joinURL(all, one), ""),
      )
      .startsWith(base),
  ).toBe(true);
});

property("a path's parts make it up", (path: string) => {
  assume(!/[\n\r\u2028\u2029]/.test(path));
  const { pathname, search, hash } = ufo.parsePath(path);
  expect(pathname + search + hash).toBe(path);
});

property("withoutFragment leaves no fragment", (url: string) => {
  expect(ufo.parseURL(ufo.withoutFragment(url)).hash).toBe("");
});

property("a file name has no slash", (url: string) => {
  expect(ufo.parseFilename(url) ?? "").not.toContain("/");
});

property("isEqual is symmetric", (a: string, b: string) => {
  expect(ufo.isEqual(a, b)).toBe(ufo.isEqual(b, a));
});
