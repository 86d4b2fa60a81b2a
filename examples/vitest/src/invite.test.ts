import { assume, property } from "pun-lang/test";
import { expect } from "vitest";
import { fromLink, Invite, toLink } from "./invite.js";

property("an invite survives its link", (invite: Invite) => {
  assume(Invite.safeParse(invite).success);
  expect(fromLink(toLink(invite))).toEqual(invite);
});
