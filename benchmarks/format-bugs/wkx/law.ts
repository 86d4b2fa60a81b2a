import wkx from "wkx";

const rewrite = (text: string): string => wkx.Geometry.parse(text).toWkt();

// Printing a geometry a second time changes nothing.
export function law(text: string): boolean {
  let once: string;
  try {
    once = rewrite(text);
  } catch {
    return true;
  }
  return rewrite(once) === once;
}
