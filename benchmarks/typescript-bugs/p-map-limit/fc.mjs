import fc from "fast-check";
import { law } from "./law.ts";

const job = fc.record({ arrives: fc.integer(), takes: fc.integer() });
const options = fc.record(
  { concurrency: fc.integer(), backpressure: fc.integer() },
  { requiredKeys: ["concurrency"] },
);
export default fc.asyncProperty(fc.array(job), options, law);
