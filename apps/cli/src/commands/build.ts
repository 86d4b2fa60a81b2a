import { existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { causeOf, normalised, readBytes, UsageError, writeSafely } from "@pun-lang/node";
import { withEscapes } from "@pun-lang/syntax/internal";
import { MARK } from "../embedding/mark.js";
import { withEmbedding } from "../embedding/session.js";
import { say, warn } from "../terminal.js";

function writing<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${causeOf(error)}`);
  }
}

function write(path: string, text: string): void {
  writing(path, () => {
    mkdirSync(dirname(normalised(path)), { recursive: true });
    writeSafely(normalised(path), text);
  });
}

const isOurs = (path: string): boolean =>
  Buffer.from(readBytes(path)).toString("utf8", 0, MARK.length) === MARK;

export function buildCommand(
  file: string,
  { out, native }: { out?: string; native?: boolean },
): Promise<void> {
  const modulePath = out ?? `${file.replace(/\.pun$/i, "")}.mjs`;
  if (!/\.m?js$/.test(modulePath))
    throw new UsageError(`--out must end in .js or .mjs, but it is ${modulePath}`);
  const declarationsPath = modulePath.replace(/\.(m?)js$/, ".d.$1ts");
  return withEmbedding(file, { runs: false }, async (workers, snapshot) => {
    // Both are looked at first, so that a refusal leaves the pair as it was.
    for (const path of [modulePath, declarationsPath]) {
      if (existsSync(normalised(path)) && !writing(path, () => isOurs(normalised(path))))
        throw new UsageError(
          `Will not overwrite ${path}, which \`pun build\` did not write. Move it, or give --out.`,
        );
    }
    const { module, declarations, leftOut } = await workers.run(
      "generate",
      snapshot,
      native ? "native" : "tagged",
    );
    for (const [reason, names] of leftOut) warn(`Left out, because ${reason}: ${names.join(", ")}`);
    write(modulePath, module);
    write(declarationsPath, declarations);
    say(withEscapes(`wrote ${modulePath} and ${declarationsPath}`));
  });
}
