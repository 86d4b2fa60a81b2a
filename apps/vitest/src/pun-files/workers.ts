import { join } from "node:path";
import { Workers } from "@pun-lang/node";
import type { checkTasks, compareTypes } from "@pun-lang/node/worker";

type Compare = (files: Parameters<typeof compareTypes>[0]) => ReturnType<typeof compareTypes>;

export type PunWorkers = Workers<typeof checkTasks & { compareTypes: Compare }>;

/** The plugin is bundled beside the command, and uses its workers. */
export const startWorkers = (most: number): PunWorkers => new Workers(join(__dirname, "worker.cjs"), most);
