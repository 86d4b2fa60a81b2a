// What the charts share.

/** The page shows through, so whatever is drawn straight on it is a mid-tone that suits light and dark. */
const INK = "#78828e";
export const [BLUE, ORANGE, GREEN] = ["#2f81f7", "#db6d28", "#3f9b5a"];

export const text = (x: number, y: number, words: string, anchor = "middle", style = ""): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}" ${style}>${words.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</text>`;

export const title = (x: number, words: string): string =>
  text(x, 24, words, "start", 'font-size="14" font-weight="600"');

export const rule = (path: string): string => `<path d="${path}" stroke="${INK}" stroke-opacity=".25"/>`;

export function svg(name: string, width: number, height: number, parts: readonly string[]): string {
  const opening = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="system-ui, Helvetica, Arial, sans-serif" font-size="11.5" fill="${INK}">`;
  return `${[opening, `<title>${name}</title>`, ...parts, "</svg>"].filter(Boolean).join("\n")}\n`;
}
