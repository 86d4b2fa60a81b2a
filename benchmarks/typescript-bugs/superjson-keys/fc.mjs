import fc from "fast-check";
import { law } from "./law.ts";

const value = fc.anything({ withBigInt: true, withDate: true, withMap: true, withSet: true });
export default fc.property(value, law);
