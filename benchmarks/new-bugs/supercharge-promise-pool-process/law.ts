import PromisePool from "@supercharge/promise-pool";

type Task = { ticks: number; fails: boolean };

// Every item ends up once among the results or the errors, and the limit is never passed.
export async function law(tasks: Task[], concurrency: number | undefined): Promise<boolean> {
  if (concurrency !== undefined && !(Number.isInteger(concurrency) && concurrency >= 1))
    return true;
  const limit = concurrency ?? 10; // the default in the README
  const ids = tasks.map((_, id) => id);
  let running = 0;
  let peak = 0;

  let pool = PromisePool.for(ids);
  if (concurrency !== undefined) pool = pool.withConcurrency(concurrency);
  const { results, errors } = await pool.process(async (id: number) => {
    peak = Math.max(peak, ++running);
    for (let left = Math.abs(Math.trunc(tasks[id].ticks)) % 20; left > 0; left--) await null;
    running--;
    if (tasks[id].fails) throw new Error("task failed");
    return id;
  });

  const sorted = (list: number[]): string => [...list].sort((a, b) => a - b).join();
  return (
    peak <= limit &&
    sorted(results) === sorted(ids.filter((id) => !tasks[id].fails)) &&
    sorted(errors.map((error: { item: number }) => error.item)) ===
      sorted(ids.filter((id) => tasks[id].fails))
  );
}
