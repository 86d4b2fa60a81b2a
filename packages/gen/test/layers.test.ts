import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const FOLDERS = ["input", "terms", "subject", "draw", "narrow", "edit", "search", "shrink", "arbitrary"];
const SOURCE = new URL("../src/", import.meta.url);

test("each folder imports only from those before it", () => {
  expect(
    readdirSync(SOURCE)
      .filter((name) => !name.endsWith(".ts"))
      .sort(),
  ).toEqual(FOLDERS.toSorted());
  const backwards = FOLDERS.flatMap((folder, rank) =>
    readdirSync(new URL(folder, SOURCE)).flatMap((file) =>
      Array.from(readFileSync(new URL(`${folder}/${file}`, SOURCE), "utf8").matchAll(/from "\.\.\/(\w+)\//g))
        .filter(([, other]) => FOLDERS.indexOf(other) > rank)
        .map(([, other]) => `${folder}/${file} imports ${other}`),
    ),
  );
  expect(backwards).toEqual([]);
});
