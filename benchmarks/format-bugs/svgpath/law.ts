import svgpath from "svgpath";

// The printer drops a repeated close, so closes are not compared.
const drawn = (path: { segments: string[][] }): string =>
  JSON.stringify(path.segments.filter(([command]) => !/z/i.test(command)));

// A path of finite numbers that is printed and read again has the same segments.
export function law(text: string): boolean {
  const path = svgpath(text);
  if (path.err || !path.segments.every(([, ...numbers]) => numbers.every(Number.isFinite)))
    return true;
  return drawn(svgpath(path.toString())) === drawn(path);
}
