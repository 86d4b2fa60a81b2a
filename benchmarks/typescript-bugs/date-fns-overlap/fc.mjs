import fc from "fast-check";
import { law } from "./law.ts";

const interval = fc.record({ start: fc.date(), end: fc.date() });
export default fc.property(
  interval,
  interval,
  fc.record({ inclusive: fc.boolean() }, { requiredKeys: [] }),
  law,
);
