// What the main thread can ask of a worker. Arguments and results are plain data.
import { join } from "node:path";
import {
  allowJavaScript,
  cacheFolder,
  checkTasks,
  compareTypes,
  formatFile,
  serve,
} from "@pun-lang/node/worker";
import { classifyEntry } from "./entries.js";
import { evaluate, listTypes, typeOfTerm } from "./inspect.js";

function compare(files: Parameters<typeof compareTypes>[0]): ReturnType<typeof compareTypes> {
  const { newTypeReader }: typeof import("./types.js") = require(join(__dirname, "types.cjs"));
  return compareTypes(files, newTypeReader(cacheFolder()));
}

allowJavaScript(join(__dirname, "javascript.cjs"));

const tasks = {
  ...checkTasks,
  compareTypes: compare,
  formatFile,
  listTypes,
  evaluate,
  typeOfTerm,
  classifyEntry,
};

serve(tasks);

export type Tasks = typeof tasks;
