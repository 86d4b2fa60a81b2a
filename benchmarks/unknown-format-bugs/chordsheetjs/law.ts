import { ChordProParser } from "chordsheetjs";

function isAccepted(text: string, chopFirstWord: boolean): boolean {
  try {
    new ChordProParser().parse(text, { chopFirstWord });
    return true;
  } catch {
    return false;
  }
}

// An option of layout does not change which songs are accepted.
export function law(text: string): boolean {
  // Annotations are left out.
  if (text.includes("[*")) return true;
  return isAccepted(text, true) === isAccepted(text, false);
}
