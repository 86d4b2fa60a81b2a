import { apply, type Call, property } from "@pun-lang/cli/test";
import { Contacts } from "./service.js";

type Edit = Call<Pick<Contacts, "add" | "remove">>;

property("a reader sees every row that stays", (before: Edit[], between: Edit[]) => {
  const contacts = new Contacts();
  for (const call of before) apply(contacts, call);
  const first = contacts.all();
  let page = contacts.page(0);
  const seen = [...page.ids];
  for (const call of between) apply(contacts, call);
  while (page.next !== undefined) {
    page = contacts.page(page.next);
    seen.push(...page.ids);
  }
  return contacts.all().every((id) => !first.includes(id) || seen.includes(id));
});
