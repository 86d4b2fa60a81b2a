// What the main thread can ask of a worker. Arguments and results are plain data.
import { classifyEntry } from "./entries.js";
import { evaluate, listTypes, typeOfTerm } from "./inspect.js";
import { formatFile, load } from "./load.js";
import { runBatch } from "./run-batch.js";

export const tasks = { load, formatFile, runBatch, listTypes, evaluate, typeOfTerm, classifyEntry };

export type Tasks = typeof tasks;
