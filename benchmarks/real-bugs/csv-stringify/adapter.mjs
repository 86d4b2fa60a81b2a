import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";

export const roundTrip = (rows, delimiter) =>
  parse(stringify(rows, { delimiter }), {
    delimiter,
    record_delimiter: "\n",
    relax_column_count: true,
  });
