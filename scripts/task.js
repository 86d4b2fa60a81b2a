// Runs a turbo task in every package, after installing what is missing. Further arguments are tasks or flags for turbo.
import { install, pnpm, requireNodeForVite } from "./workspace.js";

// The root is one of those packages, and its scripts lead back here.
if (process.env.TURBO_HASH) process.exit(0);

const [task, ...flags] = process.argv.slice(2);
const buildsPlayground = task === "build" && (flags.length === 0 || flags.join().includes("playground"));
if (task.startsWith("test") || buildsPlayground) requireNodeForVite();
install();
pnpm(["exec", "turbo", "run", "--concurrency=2", task, ...flags]);
