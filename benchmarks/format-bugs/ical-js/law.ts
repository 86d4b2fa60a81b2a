import ICAL from "ical.js";

// RFC 5545, section 3.1, in ASCII.
const NAME = /[A-Za-z\d-]+/.source;
const VALUE = /(?:"[ !#-~]*"|[ !#-+\--9<-~]*)/.source;
const LINE = new RegExp(`^(${NAME})((?:;${NAME}=${VALUE})*):([ -~]*)$`);

// A property's parameters do not depend on its value.
export function law(text: string): boolean {
  const [, name, parameters] = LINE.exec(text) ?? [];
  if (name === undefined) return true;
  let whole, bare;
  try {
    whole = ICAL.parse.property(text);
    bare = ICAL.parse.property(`${name}${parameters}:`);
  } catch {
    return true;
  }
  return JSON.stringify(whole[1]) === JSON.stringify(bare[1]);
}
