import protobuf from "protobufjs";
import schema from "protocol-buffers-schema";

// Two parsers that both accept a file give its options the same strings.
export function law(text: string): boolean {
  // The package reads only the plainest literals: in double quotes, on one line, and not joined.
  if (/['\\]|"\s*"/.test(text) || text.split("\n").some((line) => line.split('"').length % 2 === 0))
    return true;
  let expected, options;
  try {
    expected = protobuf.parse(text).root.options ?? {};
    options = schema.parse(text).options;
  } catch {
    return true;
  }
  return Object.keys(options).every(
    (name) =>
      name === "syntax" || typeof expected[name] !== "string" || options[name] === expected[name],
  );
}
