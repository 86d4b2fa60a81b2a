import { createRequire } from "node:module";

/** The server is a bundle of its own, so that no other command loads it. It reads its own flags. */
export function lspCommand(): void {
  createRequire(__filename)("./lsp.cjs");
}
