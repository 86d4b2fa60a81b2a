import LinkHeader from "http-link-header";

// RFC 8288, section 3, without the encoded parameters of RFC 8187.
const TOKEN = /[\w!#$%&'+.^`|~-]+/.source;
const QUOTED = /"(?:[ !#-[\]-~]|\\[ -~])*"/.source;
const LINK = `<[!#-;=?-~]*>(?: *; *${TOKEN}(?:=(?:${TOKEN}|${QUOTED}))?)*`;
const HEADER = new RegExp(`^${LINK}(?: *, *${LINK})*$`);

// A header that follows the standard is read, and has a link.
export function law(text: string): boolean {
  return !HEADER.test(text) || LinkHeader.parse(text).refs.length > 0;
}
