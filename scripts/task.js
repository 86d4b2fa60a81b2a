// Runs a turbo task in every package, after installing what is missing.
import { install, pnpm } from "./workspace.js";

install();
pnpm(["exec", "turbo", "run", "--concurrency=2", ...process.argv.slice(2)]);
