import { apply, type Call, property } from "@pun-lang/cli/test";
import { Accounts } from "./service.js";

property("no two accounts share an address", (calls: Call<Accounts>[]) => {
  const accounts = new Accounts();
  for (const call of calls) apply(accounts, call);
  return new Set(accounts.emails()).size === accounts.emails().length;
});
