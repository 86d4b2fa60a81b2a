import { isDeepStrictEqual } from "node:util";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";

export function holds(rows, delimiter) {
  const text = stringify(rows, { delimiter });
  return isDeepStrictEqual(
    parse(text, { delimiter, record_delimiter: "\n", relax_column_count: true }),
    rows,
  );
}
