// npm runs this before it packs the command, or installs it from git, and so gets it built.
import { basename } from "node:path";
import { buildCommand } from "./workspace.js";

// pnpm runs it too, in the middle of the very install that a build would start.
if (!basename(process.env.npm_execpath ?? "").startsWith("pnpm")) buildCommand();
