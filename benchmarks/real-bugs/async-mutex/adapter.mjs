import { Semaphore } from "async-mutex";

export async function run(permits, commands) {
  const semaphore = new Semaphore(permits);
  const [held, seen] = [[], []];
  let [granted, woken] = [0, 0];
  for (const command of commands) {
    if (command === "Acquire")
      semaphore.acquire().then(([, release]) => held.push(release) && granted++);
    else if (command === "Release") held.shift()?.();
    else semaphore.waitForUnlock().then(() => woken++);
    await new Promise(setImmediate);
    seen.push([granted, woken, semaphore.isLocked()]);
  }
  return seen;
}
