import fc from "fast-check";
import { law } from "./law.ts";

const edit = fc.oneof(
  fc.record({
    op: fc.constantFrom("overwrite", "update"),
    args: fc.tuple(fc.integer(), fc.integer(), fc.string()),
  }),
  fc.record({ op: fc.constant("remove"), args: fc.tuple(fc.integer(), fc.integer()) }),
);
export default fc.property(fc.string(), fc.array(edit), law);
