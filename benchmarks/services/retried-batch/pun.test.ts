import { type Int, property, unreliable } from "@pun-lang/cli/test";
import { expect } from "vitest";
import { Bank, payAll } from "./service.js";

property("each wage is paid once", async (wages: Int<1, 1_000_000>[]) => {
  const bank = new Bank();
  if (await payAll(wages, unreliable(bank))) expect([...bank.paid.values()]).toEqual(wages);
});
