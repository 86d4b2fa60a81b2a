import fc from "fast-check";
import { test } from "vitest";
import { command, nth } from "../fc-helpers.js";
import { Sessions } from "./service.js";

const user = fc.constantFrom("a", "b", "c");
const commands = [
  command("login", user)((tokens: string[], real: Sessions, who) => tokens.push(real.login(who).token)),
  command(
    "refresh",
    fc.nat(),
  )((tokens: string[], real: Sessions, at) => {
    const session = real.refresh(nth(tokens, at));
    if (session) tokens.push(session.token);
  }),
  command("logout", fc.nat())((tokens: string[], real: Sessions, at) => real.logout(nth(tokens, at))),
  command("changePassword", user)((_: string[], real: Sessions, who) => real.changePassword(who)),
];

test("a new password ends every session", () =>
  fc.assert(
    fc.property(fc.commands(commands, { size: "+1" }), user, (steps, who) => {
      const real = new Sessions();
      const model: string[] = [];
      fc.modelRun(() => ({ model, real }), steps);
      real.changePassword(who);
      return model.every((token) => real.whoIs(token) !== who);
    }),
  ));
