// What the page and its workers say to each other.
import type { PropertyResult } from "@pun-lang/runner";

/** The name of the editor's text in results. A place in another file is in the prelude. */
export const FILE = "playground.pun";

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A diagnostic without its source, which would be copied between threads. */
export interface PlainDiagnostic extends Range {
  readonly severity: "error" | "warning";
  readonly title: string;
  readonly line: number;
  /** What its labels and its hint say. */
  readonly notes: readonly string[];
  /** This is the part of its first line that lies around the place. */
  readonly excerpt: Readonly<Record<"before" | "marked" | "after", string>>;
}

export interface Planned {
  readonly name: string;
  readonly parameters: readonly string[];
  /** Where the arms start that the property could reach. */
  readonly arms: readonly number[];
}

export interface CheckRequest {
  readonly kind: "check";
  readonly text: string;
  readonly seed: number;
  /** The index of the first property to check. */
  readonly from: number;
}

export type CheckEvent =
  | { readonly kind: "rejected"; readonly problems: readonly PlainDiagnostic[] }
  | {
      readonly kind: "planned";
      readonly properties: readonly Planned[];
      readonly tests: number;
      readonly warnings: readonly PlainDiagnostic[];
    }
  | { readonly kind: "progress"; readonly index: number; readonly tests: number }
  | { readonly kind: "result"; readonly index: number; readonly result: PropertyResult }
  | { readonly kind: "done" }
  | { readonly kind: "crashed"; readonly message: string };

export interface Question {
  readonly kind: "problems" | "format";
  readonly text: string;
}

export interface Answer {
  readonly problems: readonly PlainDiagnostic[];
  readonly formatted?: string;
}
