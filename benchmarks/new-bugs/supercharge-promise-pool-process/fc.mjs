import fc from "fast-check";
import { law } from "./law.ts";

export default fc.asyncProperty(
  fc.array(fc.record({ ticks: fc.integer(), fails: fc.boolean() })),
  fc.option(fc.integer(), { nil: undefined }),
  law,
);
