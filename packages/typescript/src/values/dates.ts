// A date is its year counted from 1970, its day in that year, and its millisecond in that day. All are in UTC.
import type { Drawer } from "@pun-lang/gen/internal";
import { construct } from "@pun-lang/interpreter";
import type { Builder, Codec } from "./codec.js";
import { tagged } from "./recipe.js";
import type { Scalars } from "./scalars.js";

const EPOCH = 1970;
const [FIRST_YEAR, LAST_YEAR] = [1, 9999];
const [HOUR, DAY] = [3_600_000, 86_400_000];

/** Leap years and those that seem to be, the end of 32-bit time, and years that `Date` reads as 19xx. */
const YEARS = [1969, 1970, 1972, 1900, 1999, 2000, 2024, 2038, 2100, 1582, 99, FIRST_YEAR, LAST_YEAR];
const LAST_OF_32_BITS = (2 ** 31 - 1) * 1000;

const DATE = tagged("Date");

// Fake timers replace it. The dates that a property gets are of whichever class is global then.
const RealDate = Date;

/** Unlike `Date.UTC`, it takes the years below 100 as they are. */
const startOf = (year: number, month = 0, day = 1): number =>
  new RealDate(0).setUTCFullYear(year, month, day);

function timeOf(years: number, day: number, ms: number): number {
  return Math.min(startOf(EPOCH + years, 0, 1 + day), startOf(EPOCH + years, 11, 31)) + ms;
}

function partsOf(time: number): number[] {
  const year = new RealDate(time).getUTCFullYear();
  const since = time - startOf(year);
  return [year - EPOCH, Math.floor(since / DAY), since % DAY];
}

function drawTime({ random, integers, swarm }: Drawer): number {
  // Some inputs have all their dates within days of each other, so that they meet and overlap.
  if (swarm > 0) return random.below(6) * DAY + (random.chance(0.8) ? 0 : random.pick([1, HOUR, -1]));
  if (random.chance(0.03)) return LAST_OF_32_BITS + 1000 * random.between(-1, 2);
  const roll = random.below(10);
  const year =
    roll < 4
      ? random.pick(YEARS)
      : roll < 8
        ? random.between(1960, 2040)
        : EPOCH + Number(integers.within(-1969, 8029));
  const month = random.chance(0.25) ? 2 : random.below(13);
  const day = random.chance(0.6) ? random.pick([0, 0, 1, -1]) : random.between(1, 28);
  const ms = random.pick([0, 0, DAY - 1, HOUR * random.below(24), random.below(DAY)]);
  return Math.max(startOf(FIRST_YEAR), Math.min(startOf(LAST_YEAR, 11, 31), startOf(year, month, day))) + ms;
}

export function dates(builder: Builder, scalars: Scalars): Codec {
  const codec = builder.data(() => [
    {
      fields: [
        scalars.within(FIRST_YEAR - EPOCH, LAST_YEAR - EPOCH),
        scalars.within(0, 365),
        scalars.within(0, DAY - 1),
      ],
      build: (parts) => new Date(timeOf(...(parts as [number, number, number]))),
      write: (parts) => DATE.write([timeOf(...(parts as [number, number, number]))]),
      parse(recipe) {
        const [time] = DATE.parse(recipe) ?? [];
        return typeof time === "number" ? partsOf(time) : undefined;
      },
    },
  ]);
  const { shape } = codec;
  builder.draws.set(
    shape,
    (drawer) =>
      (drawer.random.chance(0.3) && drawer.present(shape)) ||
      construct(shape.variants[0].tag, partsOf(drawTime(drawer))),
  );
  return codec;
}
