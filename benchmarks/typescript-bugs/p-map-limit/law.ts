import { pMapIterable } from "p-map";

type Job = { arrives: number; takes: number };

async function wait(ticks: number) {
  for (let i = 0; i < Math.abs(ticks) % 16; i++) await null;
}

export async function law(
  jobs: Job[],
  options: { concurrency: number; backpressure?: number },
): Promise<boolean> {
  const { concurrency, backpressure = concurrency } = options;
  if (
    !(
      [concurrency, backpressure].every(Number.isSafeInteger) &&
      1 <= concurrency &&
      concurrency <= backpressure
    )
  )
    return true;
  let running = 0,
    peak = 0;
  async function* source() {
    for (const job of jobs) yield wait(job.arrives).then(() => job);
  }
  async function work(job: Job) {
    peak = Math.max(peak, ++running);
    await wait(job.takes);
    running--;
    return job;
  }
  const results: Job[] = [];
  for await (const job of pMapIterable(source(), work, options)) results.push(job);
  return (
    results.length === jobs.length &&
    results.every((job, i) => job === jobs[i]) &&
    peak <= concurrency
  );
}
