import { apply, type Call, property } from "@pun-lang/cli/test";
import { Payments } from "./service.js";

property("no more is refunded than was paid", (calls: Call<Payments>[]) => {
  const service = new Payments();
  for (const call of calls) apply(service, call);
  return [...service.payments.values()].every(({ cents, refunded }) => refunded <= cents);
});
