import type { Loaded } from "../load/load.js";
import { problemMessage } from "../load/message.js";
import type { CheckWorkers } from "./tasks.js";

/** The loss of the worker counts as an error in the file. `runs` is as for `load`. */
export function loadFile(workers: CheckWorkers, file: string, runs = true): Promise<Loaded> {
  return workers.run("load", file, { runs }).catch(({ message }: Error) => ({
    messages: [problemMessage(file, `Cannot check ${file}: ${message}`)],
    properties: [],
    names: [],
    labels: [],
    paths: [file],
  }));
}
