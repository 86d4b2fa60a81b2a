import { apply, type Call, property } from "@pun-lang/cli/test";
import { expect } from "vitest";
import { Documents } from "./service.js";

property("a tenant reads only its own documents", (calls: Call<Documents>[]) => {
  const documents = new Documents();
  for (const call of calls) {
    const doc = apply(documents, call);
    if (doc) expect(doc.tenant).toBe(call.args[0]);
  }
});
