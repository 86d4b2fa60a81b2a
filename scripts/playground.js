// `npm run playground`: builds the page and what it needs, and serves it on this machine.
import { install, pnpm, requireNodeForVite } from "./workspace.js";

requireNodeForVite();
install();
pnpm(["exec", "turbo", "run", "build", "--filter=@pun-lang/playground", "--output-logs=errors-only"]);
pnpm(["--filter", "@pun-lang/playground", "exec", "vite", "preview"]);
