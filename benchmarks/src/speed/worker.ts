import { parentPort, workerData } from "node:worker_threads";
import { ROWS } from "./rows.js";

const measurement = ROWS[workerData.row](workerData.settings);
if (measurement) parentPort?.postMessage(measurement);
