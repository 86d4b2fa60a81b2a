// The bundles hold other people's code, whose licences ask for their text to go with it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licence of each third-party package in an esbuild metafile. */
export function noticesOf({ inputs }) {
  const folders = Object.keys(inputs).flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((one) => /^(?:licen[cs]e|notice)/i.test(one));
    const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
    return `${name} ${version} (${license})\n\n${texts.join("\n\n")}\n`;
  });
  return notices.join(`\n${"-".repeat(80)}\n\n`);
}
