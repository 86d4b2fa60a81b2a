import { parentPort, workerData } from "node:worker_threads";
import { runTasks } from "./tasks.js";

for (const row of runTasks(workerData)) parentPort?.postMessage(row);
