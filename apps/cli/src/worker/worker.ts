// What the main thread can ask of a worker. Arguments and results are plain data.
import { join } from "node:path";
import { allowJavaScript, checkTasks, formatFile } from "@pun-lang/node/worker";
import { worker } from "workerpool";
import { classifyEntry } from "./entries.js";
import { evaluate, listTypes, typeOfTerm } from "./inspect.js";

const tasks = { ...checkTasks, formatFile, listTypes, evaluate, typeOfTerm, classifyEntry };

export type Tasks = typeof tasks;

allowJavaScript(join(__dirname, "javascript.cjs"));
worker(tasks);
