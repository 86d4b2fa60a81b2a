import { createRequire } from "node:module";

/** The server is a bundle of its own, so that no other command loads it. */
export function lspCommand(): void {
  createRequire(__filename)("./lsp.cjs");
}
