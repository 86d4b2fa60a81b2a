// The tasks of `sample` and `build`. They have their own bundle, so that `check` does not load fast-check.

import { join } from "node:path";
import { allowJavaScript, load, serve } from "@pun-lang/node/worker";
import { generate } from "./generate.js";
import { sample } from "./sample.js";

const tasks = { load, sample, generate };

export type EmbeddingTasks = typeof tasks;

allowJavaScript(join(__dirname, "javascript.cjs"));
serve(tasks);
