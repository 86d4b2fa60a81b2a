// `npm start -- ARGS`: builds the command if it is out of date, then runs it where npm was called.
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildCommand, manifest, root } from "./workspace.js";

buildCommand();
process.chdir(process.env.INIT_CWD ?? process.cwd());
createRequire(import.meta.url)(join(root, manifest.bin.pun));
