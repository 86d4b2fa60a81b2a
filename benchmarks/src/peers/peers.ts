// The workloads that also exist in TypeScript, for fast-check.
import type { Edit } from "../workloads.js";
import { handWritten as bstHandWritten } from "./bst/hand-written.js";
import { mutants as bstMutants } from "./bst/mutants.js";
import { naive as bstNaive } from "./bst/naive.js";
import { properties as bstProperties } from "./bst/properties.js";
import type { Properties } from "./inputs.js";
import { mapProperties } from "./map-properties.js";
import { handWritten as rbtHandWritten } from "./rbt/hand-written.js";
import { mutants as rbtMutants } from "./rbt/mutants.js";
import { naive as rbtNaive } from "./rbt/naive.js";
import type { Tree as RedBlackTree } from "./rbt/program.js";
import { programLoader } from "./source.js";
import { handWritten as stlcHandWritten } from "./stlc/hand-written.js";
import { mutants as stlcMutants } from "./stlc/mutants.js";
import { naive as stlcNaive } from "./stlc/naive.js";
import { properties as stlcProperties } from "./stlc/properties.js";

/** Also the name of the generator's file. */
export type Generator = "naive" | "hand-written";

/** The size at which the hand-written generators look for bugs. */
export const USUAL_SIZE = 30;

export interface Peer {
  readonly mutants: readonly string[];
  readonly edits: Readonly<Record<string, Edit>>;
  /** Compiles the program, with the bug if one is named. Each call of the result loads a new copy. */
  compile(mutant?: string): (generator: Generator) => Properties;
}

interface Parts<Program, Given> {
  readonly mutants: Readonly<Record<string, Edit>>;
  readonly properties: (program: Program, inputs: Given) => Properties;
  readonly naive: Given;
  readonly handWritten: (size: number) => Given;
}

function peer<Program, Given>(
  name: string,
  { mutants, properties, naive, handWritten }: Parts<Program, Given>,
): [string, Peer] {
  const compile: Peer["compile"] = (mutant) => {
    if (mutant !== undefined && !(mutant in mutants))
      throw new Error(`The TypeScript ${name} has no bug ${mutant}`);
    const load = programLoader<Program>(name, mutant === undefined ? undefined : mutants[mutant]);
    return (generator) => properties(load(), generator === "naive" ? naive : handWritten(USUAL_SIZE));
  };
  return [name, { mutants: Object.keys(mutants), edits: mutants, compile }];
}

export const PEERS: ReadonlyMap<string, Peer> = new Map([
  peer("bst", {
    mutants: bstMutants,
    properties: bstProperties,
    naive: bstNaive,
    handWritten: bstHandWritten,
  }),
  peer("rbt", {
    mutants: rbtMutants,
    properties: mapProperties<RedBlackTree>,
    naive: rbtNaive,
    handWritten: rbtHandWritten,
  }),
  peer("stlc", {
    mutants: stlcMutants,
    properties: stlcProperties,
    naive: stlcNaive,
    handWritten: stlcHandWritten,
  }),
]);
