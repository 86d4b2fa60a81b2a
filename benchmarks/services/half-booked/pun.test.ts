import { property, unreliable } from "@pun-lang/cli/test";
import { Agency, bookTrip } from "./service.js";

property("a trip is booked whole or not at all", async () => {
  const agency = new Agency();
  const isBooked = await bookTrip(unreliable(agency));
  return agency.booked.size === (isBooked ? 3 : 0);
});
