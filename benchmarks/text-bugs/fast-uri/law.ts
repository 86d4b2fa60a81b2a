import fastUri from "fast-uri";
import uriJs from "uri-js";

const RFC_3986 = /^(?:[\w!$&-/:;=?@~]|%[\da-f]{2})*(?:#(?:[\w!$&-/:;=?@~]|%[\da-f]{2})*)?$/i;

// The package stands in for uri-js, so the two normalise a web address alike.
export function law(text: string): boolean {
  if (!URL.canParse(text)) return true;
  const { href, protocol, username, password, host, pathname } = new URL(text);
  if ((protocol !== "http:" && protocol !== "https:") || !RFC_3986.test(href)) return true;
  // The fixed version too differs on punctuation and escapes before the query.
  if (/[!$&'()*+,;=%~]/.test(username + password + host + pathname)) return true;
  if (fastUri.parse(href).error || uriJs.parse(href).error) return true;
  return fastUri.normalize(href) === uriJs.normalize(href);
}
