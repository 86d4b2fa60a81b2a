import { worker } from "workerpool";
import { loadTasks } from "./cached.js";

worker(loadTasks(__dirname).tasks);
