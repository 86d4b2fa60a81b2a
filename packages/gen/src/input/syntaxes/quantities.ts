// These are the syntaxes of versions, times and amounts.
import { FORMATS } from "../text/formats.js";
import { oneOf, type Syntax, seldom } from "./syntax.js";

const { raw } = String;

/** This follows Semantic Versioning 2.0, and npm's ranges. */
export const VERSION: Syntax = {
  starts: ["version", "range"],
  rules: {
    version: raw`<prefix><part>\.<part>\.<part><release><build>`,
    prefix: seldom("", "v|=| ", 12),
    part: seldom("[0-2]", "<int>", 5),
    release: seldom("", raw`-<label>(\.<label>){0,2}`, 2),
    build: seldom("", raw`\+<label>(\.<label>)?`),
    label: "0|<int>|<word>|alpha|(rc<int>|-|<int><word>|<word>-<int>)",
    range: seldom("<set>", raw`<set> ?\|\| ?<range>?`, 3),
    set: seldom("<comparator>( <comparator>){0,1}", "<partial> - <partial>", 5),
    comparator: raw`(|[<>]=?|[<>]=?|\^|~|=|(~>|>= |\^ ))<partial>`,
    partial: raw`<version>|<version>|<loose>(\.<loose>){0,2}`,
    loose: seldom("<part>", "[xX*]", 2),
  },
};

/** These are the dates, times and durations of ISO 8601, the dates of mail, and those that people write. */
export const TIME: Syntax = {
  starts: ["moment", "duration", "layout"],
  rules: {
    ...FORMATS["date-time"].rules,
    moment: oneOf(
      "<dateTime>|<date>",
      raw`<date>[T ]<hour>(:[0-5]\d(:[0-5]\d([.,]\d{1,9})?)?)?(|<offset>|[+-]0\d(30)?|Z\[UTC\])`,
      raw`<year>(-<month>|-?W[0-5]\d(-?[1-7])?|-?[0-3]\d\d|<month>[0-3]\d|)|[+-]00<date>|<date>T(24:00:00|23:59:60)Z?|<time>`,
      raw`(Mon, )?<day> <monthName> <year>( <time>( GMT| [+-]0\d00| EST)?)?|<monthName> <day>, <year>`,
      raw`<day>([/.-])<day>\1(<year>|\d\d)( 1?\d:[0-5]\d ?(am|PM)?)?|<date>/(<date>|<period>)`,
    ),
    day: raw`[1-9]|[0-2]\d|3[01]`,
    monthName: "Jan|Feb|February|may|Sept?|Dec",
    duration: raw`<period>|-?<amount> ?<unit>( ?<amount> ?<unit>){0,2}|-?<int>(:[0-5]\d){1,2}(\.\d{1,3})?`,
    period: raw`(|||-)P(<amount>Y)?(<amount>M)?(<amount>[WDD])?(T(<amount>H)?(<amount>M)?(<amount>S)?)?`,
    amount: seldom("<int>", raw`<int>[.,]\d{1,4}|\.5|-<int>|60|1000`, 2),
    unit: "ms|s|m|h|d|w|y|(sec|min|hour|day|week|month|year)s?",
    layout: raw`(YYYY|yyyy|YY|M{1,4}|[Dd]{1,4}|[Hhms]{1,2}|SSS|[aAZXE]|%[YmdHMS%]|[-/:., ]|\[<word>\]|'<word>?'){1,5}`,
  },
};

/** This is the crontab of POSIX, with the seconds, steps, names and marks that schedulers add. */
export const CRON: Syntax = {
  starts: ["schedule"],
  rules: {
    schedule: seldom(
      "(<minutes> )?<minutes> <hours> <days> <months> <weekdays>",
      "@(yearly|monthly|daily|hourly)",
      30,
    ),
    minutes: raw`\*|0|<minute>(-5\d)?<step>(,<minute>)?|\*/<stride>`,
    minute: raw`[1-5]?\d`,
    hours: raw`\*|0|<hour>(-2[0-3])?<step>(,<hour>)?|\*/<stride>`,
    hour: raw`1?\d|23`,
    days: raw`\*|\*|<day>|<day>(-(28|3[01]))?<step>(,<day>)?|(\*/<stride>|\?|L|<day>W|<day>,L)`,
    day: raw`[1-9]|[12]\d|3[01]`,
    months: raw`\*|\*|<month>|<month>(-1[0-2])?<step>(,<month>)?|\*/<stride>`,
    month: seldom("[1-9]|[1-9]|1[0-2]", "JAN|feb|Dec"),
    weekdays: raw`\*|<weekday>|<weekday>(-[5-7])?<step>(,<weekday>)?|(\*/<stride>|\?|<weekday>L|<weekday>#[1-5]|H)`,
    weekday: seldom("[0-7]", "SUN|mon|Sat"),
    step: seldom("", "/<stride>", 3),
    stride: "[1-7]|[1-3][05]",
  },
};

/** These are numbers as programs and people write them, and the encodings of bytes. */
export const NUMBER: Syntax = {
  starts: ["number", "bytes"],
  rules: {
    ...FORMATS.uuid.rules,
    number: oneOf(
      "<decimal>",
      raw`[+-]?(<int>?\.\d{0,20}|0[xX]<hexit>{1,16}|0[bo][01]{1,8}|Infinity|NaN|0{1,3}(\.0{1,3})?)`,
      raw`[$€-]?\d{1,3}([,. _']\d{3}){0,3}([.,]\d{1,3})?`,
      "<decimal> ?(%|[kKMG]i?[bB]?|[bB]|px|k?m|k?g)",
    ),
    bytes: "(<hexit>{2}){1,8}|([A-Za-z0-9+/_-]{4}){0,3}([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?|<uuid>",
  },
};
