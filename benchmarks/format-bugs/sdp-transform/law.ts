import { isDeepStrictEqual } from "node:util";
import sdp from "sdp-transform";

// Odd characters, numbers that lose digits, and a line of the session's that comes after the media.
const LEFT_OUT = /[^ -~\r\n]|\b0\d|\d{16}|^m=[^]*^[vosiuetzrp]=/m;

// The parser lets a field be empty, and the writer takes a zero for a missing one.
const isFilled = (value: unknown): boolean =>
  Boolean(value) && (typeof value !== "object" || Object.values(value as object).every(isFilled));

// The media of a description that is written and read again are the same.
export function law(text: string): boolean {
  const session = sdp.parse(text);
  if (LEFT_OUT.test(text) || !session.media.every((media) => media.type && isFilled(media)))
    return true;
  return isDeepStrictEqual(sdp.parse(sdp.write(session)).media, session.media);
}
