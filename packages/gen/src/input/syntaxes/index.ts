import { HTTP, PATH, URL_SYNTAX } from "./addresses.js";
import { JAVASCRIPT, REGEX, SHELL, SQL } from "./code.js";
import { CSV, DIFF, INI, JSON_SYNTAX, LOOSE_JSON, TOML, YAML } from "./data.js";
import { CSS, HTML, MARKDOWN, TEMPLATE, XML } from "./markup.js";
import { CRON, NUMBER, TIME, VERSION } from "./quantities.js";
import type { Syntax } from "./syntax.js";

export const SYNTAXES: Readonly<Record<string, Syntax>> = {
  json: JSON_SYNTAX,
  url: URL_SYNTAX,
  path: PATH,
  markdown: MARKDOWN,
  css: CSS,
  javascript: JAVASCRIPT,
  yaml: YAML,
  xml: XML,
  html: HTML,
  jsonc: LOOSE_JSON,
  toml: TOML,
  ini: INI,
  csv: CSV,
  version: VERSION,
  time: TIME,
  number: NUMBER,
  regex: REGEX,
  sql: SQL,
  shell: SHELL,
  http: HTTP,
  template: TEMPLATE,
  cron: CRON,
  diff: DIFF,
};
