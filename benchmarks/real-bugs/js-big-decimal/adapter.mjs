import decimal from "js-big-decimal";

const Decimal = decimal.default ?? decimal;

export function rounded(n, scale, places) {
  const digits = String(Math.abs(n)).padStart(scale + 1, "0");
  const text =
    (n < 0 ? "-" : "") + (scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits);
  const [whole, fraction = ""] = new Decimal(text)
    .round(places, Decimal.RoundingModes.HALF_UP)
    .getValue()
    .split(".");
  return BigInt(whole + fraction.padEnd(places, "0"));
}
