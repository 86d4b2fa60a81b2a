import { expect, test } from "vitest";
import { Drafts, type Store } from "../../src/programs/drafts.js";

function draftsIn(items: Map<string, string>): Drafts {
  const store: Store = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
    key: (at) => [...items.keys()][at] ?? null,
    get length() {
      return items.size;
    },
  };
  return new Drafts(() => store);
}

const content = (text: string): Parameters<Drafts["save"]>[0] => ({ title: "Mine", text, seed: 3 });
const textsOf = (drafts: Drafts): string[] =>
  drafts
    .list()
    .map(({ text }) => text)
    .sort();

test("saving replaces the draft that it follows, and no other", () => {
  const drafts = draftsIn(new Map());
  const first = drafts.save(content("a"));
  drafts.save(content("b"));
  drafts.save(content("c"), first);
  expect(textsOf(drafts)).toEqual(["b", "c"]);
});

test("two tabs that change one draft both keep their text", () => {
  const items = new Map<string, string>();
  const [one, other] = [draftsIn(items), draftsIn(items)];
  const common = one.save(content("common"));
  one.save(content("one"), common);
  other.save(content("other"), common);
  expect(textsOf(one)).toEqual(["one", "other"]);
});

test("the first version is read, latest first, and what cannot be read is left alone", () => {
  const record = (version: number, savedAt: number): string =>
    JSON.stringify({ version, title: "Mine", text: "a", seed: 3, savedAt });
  const values = [record(1, 5), record(1, 9), record(2, 7), "{", "null", '{"version":1,"text":4}'];
  const items = new Map(values.map((value, id) => [`pun-playground:draft:${id}`, value]));
  const drafts = draftsIn(items);
  expect(drafts.list().map(({ id }) => id)).toEqual(["1", "0"]);
  drafts.save(content("b"), { ...content("a"), id: "2", savedAt: 7 });
  expect([...items.values()].slice(0, values.length)).toEqual(values);
});

test("blocked storage has no drafts, and tells that it saved none", () => {
  const drafts = new Drafts(() => {
    throw new Error("blocked");
  });
  expect(drafts.list()).toEqual([]);
  expect(drafts.save(content("a"))).toBeUndefined();
});
