// Trees are built by the `insert` that has no bug. Keys come from a narrow range, so that they often meet.
import fc from "fast-check";
import type { MapInputs } from "../inputs.js";
import { insert, type Tree } from "./program.js";

export function handWritten(size: number): MapInputs<Tree> {
  const key = fc.nat(size);
  const value = fc.nat(1000);
  const subject = fc
    .array(fc.tuple(key, value), { maxLength: size, size: "max" })
    .map((entries) => entries.reduce<Tree>((tree, [k, v]) => insert(k, v, tree), null));
  return { subject, key, value, alwaysValid: true };
}
