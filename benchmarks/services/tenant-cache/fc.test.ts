import fc from "fast-check";
import { expect, test } from "vitest";
import { command, nth } from "../fc-helpers.js";
import { Documents } from "./service.js";

const tenant = fc.constantFrom("a", "b", "c");
const commands = [
  command(
    "create",
    fc.tuple(tenant, fc.string()),
  )((ids: string[], real: Documents, [who, text]) => ids.push(real.create(who, text).id)),
  command(
    "read",
    fc.tuple(tenant, fc.nat()),
  )((ids: string[], real: Documents, [who, at]) => {
    const doc = real.read(who, nth(ids, at));
    if (doc) expect(doc.tenant).toBe(who);
  }),
  command(
    "remove",
    fc.tuple(tenant, fc.nat()),
  )((ids: string[], real: Documents, [who, at]) => real.remove(who, nth(ids, at))),
];

test("a tenant reads only its own documents", () =>
  fc.assert(
    fc.property(fc.commands(commands, { size: "+1" }), (steps) =>
      fc.modelRun(() => ({ model: [], real: new Documents() }), steps),
    ),
  ));
