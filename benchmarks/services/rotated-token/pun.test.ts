import { apply, type Call, property } from "@pun-lang/cli/test";
import { Sessions } from "./service.js";

property("a new password ends every session", (calls: Call<Sessions>[], user: string) => {
  const sessions = new Sessions();
  const results = calls.map((call) => apply(sessions, call));
  sessions.changePassword(user);
  return results.every((result) => typeof result !== "object" || sessions.whoIs(result.token) !== user);
});
