import fc from "fast-check";
import { test } from "vitest";
import { command, nth } from "../fc-helpers.js";
import { Contacts } from "./service.js";

const edits = fc.commands(
  [
    command("add", fc.string())((ids: string[], real: Contacts, name) => ids.push(real.add(name))),
    command("remove", fc.nat())((ids: string[], real: Contacts, at) => real.remove(nth(ids, at))),
  ],
  { size: "+1" },
);

test("a reader sees every row that stays", () =>
  fc.assert(
    fc.property(edits, edits, (before, between) => {
      const contacts = new Contacts();
      const state = { model: [], real: contacts };
      fc.modelRun(() => state, before);
      const first = contacts.all();
      let page = contacts.page(0);
      const seen = [...page.ids];
      fc.modelRun(() => state, between);
      while (page.next !== undefined) {
        page = contacts.page(page.next);
        seen.push(...page.ids);
      }
      return contacts.all().every((id) => !first.includes(id) || seen.includes(id));
    }),
  ));
