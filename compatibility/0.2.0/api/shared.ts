import assert from "node:assert/strict";
import type { Result, Source, Span } from "@pun-lang/syntax";
import { check, type Program } from "@pun-lang/types";

export const source = (text: string): Source => ({ name: "a.pun", text });
export const textOf = ({ source, start, end }: Span): string => source.text.slice(start, end);

export function valueOf<T>(result: Result<T>): T {
  assert(result.ok);
  return result.value;
}

export function programOf(text: string): Program {
  const { program } = check(source(text));
  assert(program);
  return program;
}
