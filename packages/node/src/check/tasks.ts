import { load } from "../load/load.js";
import { fitInput } from "./fit-input.js";
import { runBatch } from "./run-batch.js";

/** What a worker must offer for properties to be checked in it. Arguments and results are plain data. */
export const checkTasks = { load, fitInput, runBatch };

type Tasks = typeof checkTasks;

/** A pool whose workers offer those tasks, and perhaps more. */
export interface CheckWorkers {
  run(name: "load", ...args: Parameters<Tasks["load"]>): Promise<ReturnType<Tasks["load"]>>;
  run(name: "fitInput", ...args: Parameters<Tasks["fitInput"]>): Promise<ReturnType<Tasks["fitInput"]>>;
  run(name: "runBatch", ...args: Parameters<Tasks["runBatch"]>): Promise<ReturnType<Tasks["runBatch"]>>;
}
