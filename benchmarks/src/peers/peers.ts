// The workloads that also exist in TypeScript, for fast-check.
import type fc from "fast-check";
import type { Edit } from "../workloads.js";
import { handWritten as bstHandWritten } from "./bst/hand-written.js";
import { mutants as bstMutants } from "./bst/mutants.js";
import { naive as bstNaive } from "./bst/naive.js";
import { properties as bstProperties } from "./bst/properties.js";
import type { Inputs, Properties } from "./inputs.js";
import { mapProperties } from "./map-properties.js";
import { handWritten as rbtHandWritten } from "./rbt/hand-written.js";
import { mutants as rbtMutants } from "./rbt/mutants.js";
import { naive as rbtNaive } from "./rbt/naive.js";
import type { Tree as RedBlackTree } from "./rbt/program.js";
import { nodes as treeNodes } from "./search-tree.js";
import { programLoader } from "./source.js";
import { handWritten as stlcHandWritten } from "./stlc/hand-written.js";
import { mutants as stlcMutants } from "./stlc/mutants.js";
import { naive as stlcNaive } from "./stlc/naive.js";
import { properties as stlcProperties } from "./stlc/properties.js";
import { nodes as termNodes } from "./stlc/size.js";

/** Also the name of the generator's file. */
export type Generator = "naive" | "hand-written";

/** The size at which the hand-written generators look for bugs. */
const USUAL_SIZE = 30;

export interface Peer {
  readonly mutants: readonly string[];
  /** Compiles the program, with the bug if one is named. Each call of the result loads a new copy. */
  compile(mutant?: string): (generator: Generator, size?: number) => Properties;
  /** The number of nodes in what the hand-written generator makes. */
  nodesAt(size: number): fc.Arbitrary<number>;
}

interface Parts<Program, Subject, Given> {
  readonly mutants: Readonly<Record<string, Edit>>;
  readonly properties: (program: Program, inputs: Given) => Properties;
  readonly naive: Given;
  readonly handWritten: (size: number) => Given & Inputs<Subject>;
  readonly nodes: (subject: Subject) => number;
}

function peer<Program, Subject, Given>(
  name: string,
  { mutants, properties, naive, handWritten, nodes }: Parts<Program, Subject, Given>,
): [string, Peer] {
  const compile: Peer["compile"] = (mutant) => {
    if (mutant !== undefined && !(mutant in mutants))
      throw new Error(`The TypeScript ${name} has no bug ${mutant}`);
    const load = programLoader<Program>(name, mutant === undefined ? undefined : mutants[mutant]);
    return (generator, size = USUAL_SIZE) =>
      properties(load(), generator === "naive" ? naive : handWritten(size));
  };
  return [
    name,
    { mutants: Object.keys(mutants), compile, nodesAt: (size) => handWritten(size).subject.map(nodes) },
  ];
}

export const PEERS: ReadonlyMap<string, Peer> = new Map([
  peer("bst", {
    mutants: bstMutants,
    properties: bstProperties,
    naive: bstNaive,
    handWritten: bstHandWritten,
    nodes: treeNodes,
  }),
  peer("rbt", {
    mutants: rbtMutants,
    properties: mapProperties<RedBlackTree>,
    naive: rbtNaive,
    handWritten: rbtHandWritten,
    nodes: treeNodes,
  }),
  peer("stlc", {
    mutants: stlcMutants,
    properties: stlcProperties,
    naive: stlcNaive,
    handWritten: stlcHandWritten,
    nodes: termNodes,
  }),
]);
