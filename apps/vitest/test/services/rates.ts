import { property } from "pun-lang/test";
import { auth, bank, files, rows } from "./laws.ts";

for (let seed = 0; seed < 3; seed++) {
  property(`auth ${seed}`, auth(false), { seed, tests: 5000 });
  property(`bank ${seed}`, bank(false), { seed, tests: 5000 });
  property(`files ${seed}`, files(false), { seed, tests: 5000 });
  property(`rows ${seed}`, rows(false), { seed, tests: 5000 });
}
property("auth, mended", auth(true), { tests: 1000 });
property("bank, mended", bank(true), { tests: 1000 });
property("files, mended", files(true), { tests: 1000 });
property("rows, mended", rows(true), { tests: 1000 });
