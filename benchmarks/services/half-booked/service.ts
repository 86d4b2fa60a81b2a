// When a step fails, the steps before it are undone, but that step may have taken effect too.
import { PLANTED } from "../planted.js";

export class Agency {
  readonly booked = new Set<string>();
  async book(part: string): Promise<void> {
    this.booked.add(part);
  }
  async cancel(part: string): Promise<void> {
    this.booked.delete(part);
  }
}

async function undo(part: string, agency: Agency): Promise<void> {
  await agency.cancel(part).catch(() => undo(part, agency));
}

export async function bookTrip(agency: Agency): Promise<boolean> {
  const parts = ["flight", "hotel", "car"];
  for (const [at, part] of parts.entries()) {
    try {
      await agency.book(part);
    } catch {
      for (const made of parts.slice(0, PLANTED ? at : at + 1)) await undo(made, agency);
      return false;
    }
  }
  return true;
}
