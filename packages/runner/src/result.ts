// What checking a property gives. It is plain data, so it can cross threads and be written as JSON.
import type { MethodName } from "@pun-lang/gen";
import type { StackFrame } from "@pun-lang/interpreter/internal";
import type { Place } from "@pun-lang/syntax";

/** A stretch of source. `start` and `end` are offsets in its file. */
export interface Excerpt extends Place {
  readonly start: number;
  readonly end: number;
  /** On one line, without comments. */
  readonly text: string;
}

/** A value that branches, for drawing. The label has the constructor and the fields that are no subtrees. */
export interface Tree {
  readonly label: string;
  readonly children: readonly Tree[];
}

export interface Argument {
  readonly name: string;
  /** As pun source. */
  readonly value: string;
  /** For a long value that repeats itself: a form to show, which has counts and is not source. */
  readonly brief?: string | undefined;
  /** False if the property failed in the same way with every other value that was tried in its place. */
  readonly matters: boolean;
  readonly tree?: Tree | undefined;
}

/** A part of the program that was false, and the values that made it so. */
export interface FalsePart extends Excerpt {
  /** `left` and `right` for a comparison, and the source of each argument for a call. */
  readonly values: readonly { readonly label: string; readonly value: string }[];
  /** For a comparison inside a function: the call that led to it, unless that is the part before. */
  readonly within?: CallMade | undefined;
  /** For two lists that are as long as a list among the arguments. */
  readonly steps?: Steps | undefined;
}

/** The elements of an argument, each with the elements of two lists of outputs. All are pun source. */
export interface Steps {
  /** The parameter's name. */
  readonly of: string;
  readonly rows: readonly { readonly step: string; readonly left: string; readonly right: string }[];
  /** The index of the first row whose outputs differ. */
  readonly differs: number;
  /** Set if the steps choose among constructors and the outputs are of another type. Otherwise rows may mean little. */
  readonly areCommands?: true | undefined;
}

export interface CallMade extends Place {
  /** The function's name and its arguments' values. */
  readonly call: string;
  /** How many further calls were made from this one and are left out. */
  readonly omitted: number;
}

export interface Failure {
  readonly reason: "false" | "error" | "diverged";
  /** Each parameter's value, as pun source. */
  readonly counterexample: Readonly<Record<string, string>>;
  /** The property's body with the counterexample bound. */
  readonly term: string;
  readonly arguments: readonly Argument[];
  /** For `false`: the part of the body, and then, if that is a call, the comparison inside that decided it. */
  readonly falseParts: readonly FalsePart[];
  /** For `error` and `diverged`: what happened, where, and the calls that led there, outermost first. */
  readonly halt?:
    | {
        readonly message: string;
        readonly at: Excerpt;
        readonly calls: readonly CallMade[];
        /** Where it came about in JavaScript: the lines that were running, innermost first. */
        readonly stack?: readonly StackFrame[] | undefined;
      }
    | undefined;
  /** Set if JavaScript code did not fail on this input every time. The input is then not shrunk. */
  readonly flaky?: true | undefined;
  /** What JavaScript code printed on this input, with escapes for all but line ends and tabs. */
  readonly output?: string | undefined;
  /** How the input was found, before it was shrunk. */
  readonly foundBy: MethodName | "exhaustive" | "bulk" | "memory" | "example";
  /** Set if that was the input of the option `given`. `foundBy` is then `memory`. */
  readonly given?: true | undefined;
  /** The part of `ms` that went into shrinking and explaining. */
  readonly shrinkMs: number;
  /** Whether shrinking stopped with changes still to try. */
  readonly shrinkCutShort: boolean;
}

export interface Discards extends Excerpt {
  readonly discarded: number;
}

export interface Stats {
  /** In constructors. */
  readonly meanSize: number;
  /** Exact up to 65,536, and an estimate above. */
  readonly distinct: number;
  readonly sizes: readonly { readonly from: number; readonly to: number; readonly tests: number }[];
  /** For each conjunct of the precondition, the inputs that it was the first to reject. */
  readonly conjuncts: readonly Discards[];
  /** How many tests each method gave. */
  readonly methods: Readonly<Record<string, number>>;
  /**
   * The patterns of the arms that the property could reach, and that no input did, tested or discarded.
   * Then the same for the branches of the user's own JavaScript.
   */
  readonly unreached: readonly Excerpt[];
  /** The JavaScript files that ran as they are, and so gave no guidance. */
  readonly uninstrumented?: readonly string[] | undefined;
  /** One of the smallest inputs that were skipped, as the source of its arguments. */
  readonly skippedInput?: readonly string[] | undefined;
  /** A few of the inputs, each as the source of its arguments. */
  readonly samples: readonly (readonly string[])[];
}

interface Counts {
  readonly name: string;
  /** Inputs that met the precondition, the failing one included. */
  readonly tests: number;
  readonly discarded: number;
  /** Inputs that were too slow to wait for. */
  readonly skipped: number;
  /** Those of them that recursed more deeply than the stack allows. */
  readonly tooDeep: number;
  readonly exhaustive: boolean;
  /** Summed over threads. */
  readonly ms: number;
  /** Set if the run ended before it had the tests asked for: it used up its effort, or its host stopped it. */
  readonly endedBy?: "effort" | "stop" | undefined;
  /** Set if the tests repeated so few different inputs that they show little. */
  readonly onlyDistinct?: number | undefined;
  /** Set if the run used up its effort, and a conjunct rejected inputs. */
  readonly rejectedMost?: Discards | undefined;
  /** Of a pass that was not exhaustive: how many arms and branches no input took, if any, in the functions that it called. */
  readonly unreached?: number | undefined;
  /** Of such a pass: set if its last tests still made the code do something new. */
  readonly stillDiscovering?: true | undefined;
  readonly stats?: Stats | undefined;
}

export type PropertyResult = Counts &
  ({ readonly status: "passed" | "gave-up" } | ({ readonly status: "failed" } & Failure));
