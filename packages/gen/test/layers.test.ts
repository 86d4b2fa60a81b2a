import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const FOLDERS = ["input", "terms", "draw", "narrow", "edit", "search", "shrink", "goal", "arbitrary"];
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

test("the loop and the shrinker import nothing that needs a program", () => {
  const files = ["draw", "edit", "search", "shrink"].flatMap((folder) =>
    readdirSync(new URL(folder, SOURCE)).map((file) => `${folder}/${file}`),
  );
  const needsProgram = /\/(terms|narrow|goal)\/|"@pun-lang\/(syntax|types)/;
  expect(
    [...files, "problem.ts"].filter((file) => needsProgram.test(readFileSync(new URL(file, SOURCE), "utf8"))),
  ).toEqual([]);
});
