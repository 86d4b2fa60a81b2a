import colorString from "color-string";

// A colour that was read can be written in its own model, and read again.
export function law(text: string): boolean {
  const colour = colorString.get(text);
  if (colour === null) return true;
  // The fixed version too reads a malformed number as NaN.
  if (!colour.value.every(Number.isFinite)) return true;
  return colorString.get(colorString.to[colour.model](colour.value))?.model === colour.model;
}
