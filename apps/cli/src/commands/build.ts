import { existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { MARK } from "../embedding/mark.js";
import { withEmbedding } from "../embedding/session.js";
import { causeOf, readBytes, writeAtomically } from "../files.js";
import { say, UsageError, warn } from "../terminal.js";

function writing<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${causeOf(error)}`);
  }
}

const isOurs = (path: string): boolean =>
  Buffer.from(readBytes(path)).toString("utf8", 0, MARK.length) === MARK;

export function buildCommand(file: string, { out }: { out?: string }): Promise<void> {
  const modulePath = out ?? `${file.replace(/\.pun$/i, "")}.mjs`;
  if (!/\.m?js$/.test(modulePath))
    throw new UsageError(`--out must end in .js or .mjs, but it is ${modulePath}`);
  const declarationsPath = modulePath.replace(/\.(m?)js$/, ".d.$1ts");
  return withEmbedding(file, async (workers, snapshot) => {
    // Both are looked at first, so that a refusal leaves the pair as it was.
    for (const path of [modulePath, declarationsPath]) {
      if (existsSync(path) && !writing(path, () => isOurs(path)))
        throw new UsageError(
          `Will not overwrite ${path}, which \`pun build\` did not write. Move it, or give --out.`,
        );
    }
    const { module, declarations, leftOut } = await workers.run("generate", snapshot);
    if (leftOut.length > 0) warn(`Left out, because functions cannot pass as data: ${leftOut.join(", ")}`);
    writing(modulePath, () => mkdirSync(dirname(modulePath), { recursive: true }));
    writing(modulePath, () => writeAtomically(modulePath, module));
    writing(declarationsPath, () => writeAtomically(declarationsPath, declarations));
    say(`wrote ${modulePath} and ${declarationsPath}`);
  });
}
