// Runs the pinned pnpm. `exec` needs the workspace's tools, so those are installed first.
import { install, pnpm } from "./workspace.js";

const args = process.argv.slice(2);
if (args[0] === "exec") install();
pnpm(args);
