import * as v from "valibot";

const whole = (min: number, max: number) => v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
const text = (min: number, max: number) => v.pipe(v.string(), v.minLength(min), v.maxLength(max));
const matching = (pattern: RegExp) => v.pipe(v.string(), v.regex(pattern));
const uuid = v.pipe(v.string(), v.uuid());
const email = v.pipe(v.string(), v.email());
const day = v.pipe(v.string(), v.isoDate());

export const SignUp = v.pipe(
  v.object({
    email: v.pipe(email, v.maxLength(254)),
    name: v.pipe(v.string(), v.trim(), v.minLength(2), v.maxLength(40)),
    password: v.pipe(v.string(), v.minLength(10), v.regex(/[A-Z]/), v.regex(/\d/)),
    again: v.string(),
    agrees: v.literal(true),
  }),
  v.forward(
    v.check(({ password, again }) => password === again, "These differ"),
    ["again"],
  ),
);

export const Order = v.object({
  id: v.pipe(uuid, v.brand("Order")),
  currency: v.optional(v.picklist(["EUR", "USD", "JPY"]), "EUR"),
  lines: v.pipe(
    v.array(
      v.object({
        sku: matching(/^[A-Z]{3}-\d{4}$/),
        count: whole(1, 99),
        cents: v.pipe(v.number(), v.integer(), v.gtValue(0), v.multipleOf(5)),
      }),
    ),
    v.minLength(1),
    v.maxLength(20),
  ),
});

export const Booking = v.pipe(
  v.object({ from: day, to: day, guests: whole(1, 8) }),
  v.check(({ from, to }) => from < to),
);

export const Webhook = v.object({
  url: v.pipe(v.string(), v.url(), v.startsWith("https://")),
  secret: v.pipe(v.string(), v.startsWith("whsec_"), v.minLength(24)),
  events: v.pipe(v.array(v.picklist(["paid", "refunded", "failed"])), v.minLength(1)),
});

export const Address = v.object({
  street: v.pipe(v.string(), v.minLength(1)),
  postcode: matching(/^\d{5}(-\d{4})?$/),
  country: v.pipe(v.string(), v.length(2)),
  latitude: v.pipe(v.number(), v.minValue(-90), v.maxValue(90)),
  longitude: v.pipe(v.number(), v.minValue(-180), v.maxValue(180)),
});

export const Payment = v.variant("method", [
  v.object({ method: v.literal("card"), last4: matching(/^\d{4}$/), month: whole(1, 12) }),
  v.object({ method: v.literal("invoice"), to: email, days: whole(7, 90) }),
  v.object({ method: v.literal("cash") }),
]);

export const Query = v.object({
  page: v.pipe(matching(/^[1-9]\d*$/), v.transform(Number)),
  size: v.optional(whole(10, 100), 20),
  search: v.optional(v.pipe(v.string(), v.minLength(3))),
});

export const Log = v.object({
  at: v.pipe(v.string(), v.isoTimestamp()),
  trace: matching(/^[0-9a-f]{32}$/),
  tags: v.record(text(1, 20), text(0, 100)),
});

export const Stock = v.record(uuid, v.pipe(v.number(), v.integer(), v.minValue(0)));

interface Thread {
  author: string;
  text: string;
  replies: Thread[];
}
export const Comment: v.GenericSchema<Thread> = v.object({
  author: email,
  text: text(1, 500),
  replies: v.array(v.lazy(() => Comment)),
});

export const Transfer = v.pipe(
  v.object({
    from: uuid,
    to: uuid,
    amount: v.pipe(v.bigint(), v.minValue(1n), v.maxValue(10n ** 12n)),
    due: v.pipe(v.date(), v.minValue(new Date("2020-01-01"))),
  }),
  v.check(({ from, to }) => from !== to),
);

export const Poll = v.object({
  slug: v.pipe(matching(/^[a-z0-9]+(-[a-z0-9]+)*$/), v.minLength(3)),
  options: v.pipe(
    v.array(v.pipe(v.string(), v.minLength(1))),
    v.minLength(2),
    v.check((all) => new Set(all).size === all.length),
  ),
  quorum: v.pipe(v.number(), v.gtValue(0), v.maxValue(1)),
});
