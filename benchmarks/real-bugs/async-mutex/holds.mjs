import { Semaphore } from "async-mutex";

export async function holds(permits, commands) {
  const semaphore = new Semaphore(permits);
  const held = [];
  let [granted, woken, asked, released, waits, due] = [0, 0, 0, 0, 0, 0];
  for (const command of commands) {
    if (command === "Acquire")
      semaphore.acquire().then(([, release]) => held.push(release) && granted++);
    else if (command === "Release") held.shift()?.();
    else semaphore.waitForUnlock().then(() => woken++);
    await new Promise(setImmediate);
    if (command === "Acquire") asked++;
    else if (command === "Release") released = Math.min(asked, released + 1);
    else waits++;
    const locked = asked - released >= permits;
    if (!locked) due = waits;
    if (granted !== Math.min(asked, released + permits)) return false;
    if (woken !== due || semaphore.isLocked() !== locked) return false;
  }
  return true;
}
