// The analysis thread. It has a copy of the open documents, and answers questions about them.
import { parentPort } from "node:worker_threads";
import { completions } from "./completion.js";
import { report } from "./diagnostics.js";
import { formatting } from "./formatting.js";
import { definition, hover } from "./navigation.js";
import { semanticTokens } from "./semantic-tokens.js";
import { symbols } from "./symbols.js";
import { type View, Views } from "./views.js";

const QUESTIONS = { report, hover, definition, completions, symbols, formatting, semanticTokens };
export type Questions = typeof QUESTIONS;

export interface Question {
  readonly name: keyof Questions;
  readonly uri: string;
  readonly args: readonly unknown[];
  /** The documents that differ from those of the last question. One that was closed has no text. */
  readonly changes: ReadonlyMap<string, string | undefined>;
}

export type Answer = { readonly value: unknown } | { readonly problem: string };

const views = new Views();

function answer({ name, uri, args, changes }: Question): Answer {
  for (const [changed, text] of changes) views.update(changed, text);
  try {
    const view = views.of(uri);
    const question = QUESTIONS[name] as (view: View, ...args: readonly unknown[]) => unknown;
    return { value: view ? question(view, ...args) : null };
  } catch (error) {
    return { problem: (error as Error).message };
  }
}

parentPort?.on("message", (question: Question) => parentPort?.postMessage(answer(question)));
