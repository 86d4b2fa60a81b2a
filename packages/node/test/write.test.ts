import { execFileSync } from "node:child_process";
import { chmodSync, chownSync, linkSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeSafely } from "../src/index.js";
import { folder } from "./harness/folder.js";

const NEW = "the new text";

test.each(["shorter", "longer than the new text"])(
  "a write keeps hard links to a file that is %s",
  (text) => {
    const { read, cwd } = folder({ "a.pun": text });
    linkSync(join(cwd, "a.pun"), join(cwd, "twin"));
    writeSafely(join(cwd, "a.pun"), NEW);
    expect([read("a.pun"), read("twin"), readdirSync(cwd)]).toEqual([NEW, NEW, ["a.pun", "twin"]]);
  },
);

const isRoot = process.getuid?.() === 0;

test.runIf(isRoot).each([0, 4321])("a write by user %i keeps another's ownership, and the mode", (uid) => {
  const { read, cwd } = folder({ "a.pun": "old" });
  chmodSync(cwd, 0o777);
  chownSync(join(cwd, "a.pun"), 1234, 5678);
  chmodSync(join(cwd, "a.pun"), 0o646);
  // The module is loaded first, since the other user may not be able to read it.
  const script = `import { writeSafely } from "${new URL("../dist/files/write.js", import.meta.url)}";
    process.setgid(${uid});
    process.setuid(${uid});
    writeSafely("a.pun", "${NEW}");`;
  execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd });
  expect(statSync(join(cwd, "a.pun"))).toMatchObject({ uid: 1234, gid: 5678, mode: 0o100646 });
  expect([read("a.pun"), readdirSync(cwd)]).toEqual([NEW, ["a.pun"]]);
});
