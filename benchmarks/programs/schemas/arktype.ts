import { scope, type } from "arktype";

export const SignUp = type({
  email: "string.email <= 254",
  name: type("string.trim").to("2 <= string <= 40"),
  password: type("string >= 10").matching(/[A-Z]/).matching(/\d/),
  again: "string",
  agrees: "true",
}).narrow(
  ({ password, again }, context) =>
    password === again || context.reject({ expected: "the same", path: ["again"] }),
);

const Line = type({ sku: /^[A-Z]{3}-\d{4}$/, count: "1 <= number.integer <= 99", cents: "number % 5 > 0" });

export const Order = type({
  id: type("string.uuid").brand("Order"),
  currency: "'EUR' | 'USD' | 'JPY' = 'EUR'",
  lines: Line.array().atLeastLength(1).atMostLength(20),
});

export const Booking = type({
  from: "string.date.iso",
  to: "string.date.iso",
  guests: "1 <= number.integer <= 8",
}).narrow(({ from, to }) => from < to);

export const Webhook = type({
  url: type("string.url").matching(/^https:\/\//),
  secret: type("string >= 24").matching(/^whsec_/),
  events: "('paid' | 'refunded' | 'failed')[] >= 1",
});

export const Address = type({
  street: "string >= 1",
  postcode: /^\d{5}(-\d{4})?$/,
  country: "string == 2",
  latitude: "-90 <= number <= 90",
  longitude: "-180 <= number <= 180",
});

export const Payment = type({ method: "'card'", last4: /^\d{4}$/, month: "1 <= number.integer <= 12" })
  .or({ method: "'invoice'", to: "string.email", days: "7 <= number.integer <= 90" })
  .or({ method: "'cash'" });

export const Query = type({
  page: type(/^[1-9]\d*$/).pipe((digits) => Number(digits)),
  size: "10 <= number.integer <= 100 = 20",
  "search?": "string >= 3",
});

export const Log = type({
  at: "string.date.iso",
  trace: /^[0-9a-f]{32}$/,
  tags: { "[string]": "string <= 100" },
});

export const Stock = type({ "[string.uuid]": "number.integer >= 0", "+": "reject" });

export const { Comment } = scope({
  Comment: { author: "string.email", text: "1 <= string <= 500", replies: "Comment[]" },
}).export();

export const Transfer = type({
  from: "string.uuid",
  to: "string.uuid",
  amount: type("bigint").narrow((amount) => amount >= 1n && amount <= 10n ** 12n),
  due: "Date >= d'2020-01-01'",
}).narrow(({ from, to }) => from !== to);

export const Poll = type({
  slug: type("string >= 3").matching(/^[a-z0-9]+(-[a-z0-9]+)*$/),
  options: type("(string >= 1)[] >= 2").narrow((all) => new Set(all).size === all.length),
  quorum: "0 < number <= 1",
});
