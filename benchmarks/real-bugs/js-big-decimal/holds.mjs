import decimal from "js-big-decimal";

const Decimal = decimal.default ?? decimal;

export function holds(n, scale, places) {
  const digits = String(Math.abs(n)).padStart(scale + 1, "0");
  const text =
    (n < 0 ? "-" : "") + (scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits);
  const [whole, fraction = ""] = new Decimal(text)
    .round(places, Decimal.RoundingModes.HALF_UP)
    .getValue()
    .split(".");
  const unit = 10n ** BigInt(scale);
  const moved =
    BigInt(whole + fraction.padEnd(places, "0")) * unit - BigInt(n) * 10n ** BigInt(places);
  return -unit <= 2n * moved && 2n * moved <= unit;
}
