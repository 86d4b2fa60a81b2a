import { unserialize } from "php-serialize";

const NUMBER = /-?\d+(?:\.\d+(?:E[-+]\d+)?)?/.source;
const SCALAR = `(?:N|b:[01]|i:-?\\d+|d:${NUMBER});`;
const VALUE = new RegExp(`^${SCALAR}$`);

// A scalar that follows PHP's format is read.
export function law(text: string): boolean {
  return !VALUE.test(text) || unserialize(text) !== undefined;
}
