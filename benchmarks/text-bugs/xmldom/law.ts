import { SaxesParser } from "saxes";
import xmldom from "xmldom";

function isWellFormed(text: string): boolean {
  try {
    new SaxesParser({ xmlns: true }).write(text).close();
    return true;
  } catch {
    return false;
  }
}

// A well-formed document that is read and written again is still well-formed.
export function law(text: string): boolean {
  // The judge of well-formedness does not look inside a document type.
  if (!isWellFormed(text) || text.includes("<!DOCTYPE")) return true;
  let refused = false;
  const parser = new xmldom.DOMParser({ errorHandler: () => void (refused = true) });
  const document = parser.parseFromString(text, "text/xml");
  return refused || isWellFormed(new xmldom.XMLSerializer().serializeToString(document));
}
