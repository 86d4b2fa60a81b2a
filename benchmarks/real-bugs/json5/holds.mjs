import JSON5 from "json5";

export const holds = (text) => JSON5.parse(JSON5.stringify(text)) === text;
