// npm runs this before it packs the command, or installs it from git, and so gets it built.
import { existsSync } from "node:fs";
import { basename } from "node:path";

// pnpm runs it too, in the middle of the very install that a build would start.
const isPnpm = basename(process.env.npm_execpath ?? "").startsWith("pnpm");
// `npm link` runs it in an installed copy, which is built already and has no workspace.
const isCheckout = existsSync(new URL("workspace.js", import.meta.url));

if (isCheckout && !isPnpm) (await import("./workspace.js")).buildCommand();
