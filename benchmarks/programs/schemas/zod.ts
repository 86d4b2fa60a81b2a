// These are written so that zod 3 and zod 4 both take them.
import { z } from "zod";

export const SignUp = z
  .object({
    email: z.string().email().max(254),
    name: z.string().trim().min(2).max(40),
    password: z.string().min(10).regex(/[A-Z]/).regex(/\d/),
    again: z.string(),
    agrees: z.literal(true),
  })
  .refine(({ password, again }) => password === again, { message: "These differ", path: ["again"] });

export const Order = z.object({
  id: z.string().uuid().brand<"Order">(),
  currency: z.enum(["EUR", "USD", "JPY"]).default("EUR"),
  lines: z
    .array(
      z.object({
        sku: z.string().regex(/^[A-Z]{3}-\d{4}$/),
        count: z.number().int().min(1).max(99),
        cents: z.number().int().positive().multipleOf(5),
      }),
    )
    .min(1)
    .max(20),
});

export const Booking = z
  .object({ from: z.string().date(), to: z.string().date(), guests: z.number().int().min(1).max(8) })
  .refine(({ from, to }) => from < to);

export const Webhook = z.object({
  url: z.string().url().startsWith("https://"),
  secret: z.string().startsWith("whsec_").min(24),
  events: z.array(z.enum(["paid", "refunded", "failed"])).min(1),
});

export const Address = z.object({
  street: z.string().min(1),
  postcode: z.string().regex(/^\d{5}(-\d{4})?$/),
  country: z.string().length(2),
  latitude: z.number().min(-90).max(90),
  longitude: z.number().min(-180).max(180),
});

export const Payment = z.discriminatedUnion("method", [
  z.object({
    method: z.literal("card"),
    last4: z.string().regex(/^\d{4}$/),
    month: z.number().int().min(1).max(12),
  }),
  z.object({ method: z.literal("invoice"), to: z.string().email(), days: z.number().int().min(7).max(90) }),
  z.object({ method: z.literal("cash") }),
]);

export const Query = z.object({
  page: z
    .string()
    .regex(/^[1-9]\d*$/)
    .transform(Number),
  size: z.number().int().min(10).max(100).default(20),
  search: z.string().min(3).optional(),
});

export const Log = z.object({
  at: z.string().datetime(),
  trace: z.string().regex(/^[0-9a-f]{32}$/),
  tags: z.record(z.string().min(1).max(20), z.string().max(100)),
});

export const Stock = z.record(z.string().uuid(), z.number().int().nonnegative());

interface Thread {
  author: string;
  text: string;
  replies: Thread[];
}
export const Comment: z.ZodType<Thread, Thread> = z.lazy(() =>
  z.object({ author: z.string().email(), text: z.string().min(1).max(500), replies: z.array(Comment) }),
);

export const Transfer = z
  .object({
    from: z.string().uuid(),
    to: z.string().uuid(),
    amount: z
      .bigint()
      .min(1n)
      .max(10n ** 12n),
    due: z.date().min(new Date("2020-01-01")),
  })
  .refine(({ from, to }) => from !== to);

export const Poll = z.object({
  slug: z
    .string()
    .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/)
    .min(3),
  options: z
    .array(z.string().min(1))
    .min(2)
    .refine((all) => new Set(all).size === all.length),
  quorum: z.number().gt(0).max(1),
});
