// Times code in a way that a busy machine does not change.
import { performance } from "node:perf_hooks";

// The code under test may replace these.
const { uptime, cpuUsage } = process;
const { nodeTiming } = performance;

function spentMs(): number {
  const { user, system } = cpuUsage();
  return (user + system) / 1000 + nodeTiming.idleTime;
}

/**
 * Gives the milliseconds since it was started in which this thread ran or its event loop waited, but not those in which
 * it waited for a core. Node counts only the CPU time of all threads together, so the clock is a second bound.
 */
export function ownStopwatch(): () => number {
  const [since, spent] = [uptime(), spentMs()];
  return () => Math.min(1000 * (uptime() - since), spentMs() - spent);
}
