// The handler looks for the event's id and then records it, so two deliveries at once both get through.
import { PLANTED } from "../planted.js";
import type { Store } from "../store.js";

export async function handle(
  event: string,
  seen: Store<boolean>,
  ship: (event: string) => void,
): Promise<void> {
  if (PLANTED) {
    if (await seen.get(event)) return;
    await seen.set(event, true);
  } else if (!(await seen.swap(event, undefined, true))) return;
  ship(event);
}
