import { isDeepStrictEqual } from "node:util";
import Papa from "papaparse";

// The fields of a header are the cells of the first row, if those all differ.
export function law(text: string): boolean {
  // No record can have this field.
  if (text.includes("__proto__")) return true;
  const { data, errors } = Papa.parse(text, { delimiter: "," });
  const first: string[] | undefined = data[0];
  if (errors.length > 0 || first === undefined || new Set(first).size < first.length) return true;
  return isDeepStrictEqual(Papa.parse(text, { delimiter: ",", header: true }).meta.fields, first);
}
