import { z } from "zod";

export const Invite = z.object({ team: z.uuid(), email: z.email(), seats: z.number().int().min(1).max(500) });
export type Invite = z.infer<typeof Invite>;

export const toLink = ({ team, email, seats }: Invite): string =>
  `https://example.com/join/${team}?email=${encodeURIComponent(email)}&seats=${seats}`;

export function fromLink(link: string): Invite {
  const { pathname, searchParams } = new URL(link);
  return Invite.parse({
    team: pathname.split("/").at(-1),
    email: searchParams.get("email"),
    seats: Number(searchParams.get("seats")),
  });
}
