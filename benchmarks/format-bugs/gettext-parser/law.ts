import { isDeepStrictEqual } from "node:util";
import gettext from "gettext-parser";

const COMMENT = /^# /;
const OTHER = /^(?:|#[.:,] .*|(?:msg[\w[\]]+ )?"(?:[^"\\]|\\.)*")$/;

const messagesOf = (lines: string[]) =>
  Object.values(gettext.po.parse(lines.join("\n")).translations)
    .flatMap((context) => Object.values(context))
    .map(({ msgctxt, msgid, msgstr }) => [msgctxt, msgid, msgstr]);

// A catalogue has the same messages with its translators' comments as without them.
export function law(text: string): boolean {
  const lines = text.split("\n");
  const bare = lines.filter((line) => !COMMENT.test(line));
  const first = bare.find((line) => /^msg(?!ctxt )/.test(line)) ?? "";
  if (!bare.every((line) => OTHER.test(line)) || !first.startsWith("msgid ")) return true;
  let expected;
  try {
    expected = messagesOf(bare);
  } catch {
    return true;
  }
  return isDeepStrictEqual(messagesOf(lines), expected);
}
