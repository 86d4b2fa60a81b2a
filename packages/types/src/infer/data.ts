// The typing rules for the forms that terms and patterns share, which are typed alike.
import type { Entry, Pattern, Term } from "@pun-lang/syntax";
import {
  BOOLEAN,
  BST,
  CHAR_TYPE,
  type Constructor,
  FLOAT_TYPE,
  INTEGER,
  LIST,
  STRING,
  tupleOf,
} from "../type.js";
import type { Inference } from "./infer.js";
import { ANY, type Demand, wrongFields, wrongStyle } from "./mismatch.js";
import { isFree, prune, substitute, type Working } from "./unknown.js";

const NODE_FIELDS = ["left subtree", "key", "value", "right subtree"];
const LITERALS = {
  integer: INTEGER,
  boolean: BOOLEAN,
  float: FLOAT_TYPE,
  character: CHAR_TYPE,
  string: STRING,
};

/** `is` ties the node's type to the expected one. `isTerm` is false for a pattern, which may leave fields out. */
export function inferData<Subnode extends Term | Pattern>(
  node: Term | Pattern,
  expected: Working,
  isTerm: boolean,
  inference: Inference,
  is: (found: Working) => void,
  checkPart: (part: Subnode, type: Working, demand: Demand) => void,
): void {
  const { analysis, records } = inference;
  const unchecked = (parts: readonly (Term | Pattern)[]): void => {
    for (const part of parts) checkPart(part as Subnode, inference.fresh(), ANY);
  };
  const around = (tag: Constructor, checkParts: (args: readonly Working[], whole: Working) => void): void => {
    const args = Array.from({ length: tag.data.arity }, () => inference.fresh());
    const whole: Working = { kind: "data", data: tag.data, args };
    // If the outermost types differ, the parts go first, so that the error shows this one in full.
    const head = prune(expected);
    const fits = isFree(head) || (head.kind === "data" && head.data === tag.data);
    if (fits) is(whole);
    checkParts(args, whole);
    if (!fits) is(whole);
  };
  const build = (
    tag: Constructor,
    parts: readonly (Term | Pattern)[],
    subject: (index: number) => string,
  ): void =>
    around(tag, (args) => {
      const fields = analysis.fields.get(tag) ?? tag.fields;
      for (const [index, part] of parts.entries()) {
        const field =
          node.kind === "list" ? args[0] : substitute(fields[index], (id) => args[id] ?? inference.fresh());
        checkPart(part as Subnode, field, { subject: subject(index), siblings: node });
      }
    });
  const checkEntries = (entries: readonly Entry<Term | Pattern>[], types: readonly Working[]): void => {
    for (const [index, { label, value }] of entries.entries())
      checkPart(value as Subnode, types[index], { subject: `The field \`${label.text}\``, siblings: node });
  };

  switch (node.kind) {
    case "integer":
    case "boolean":
    case "float":
    case "character":
    case "string":
      is(LITERALS[node.kind]);
      break;
    case "unit":
      build(tupleOf(0).constructors[0], [], String);
      break;
    case "tuple":
      build(
        tupleOf(node.items.length).constructors[0],
        node.items,
        (index) => `Item ${index + 1} of this tuple`,
      );
      break;
    case "list":
      build(LIST.constructors[0], node.items, () => "An element of this list");
      break;
    case "cons":
      build(
        LIST.constructors[1],
        [node.head, node.tail],
        (index) => `The ${index === 0 ? "left" : "right"} side of \`::\``,
      );
      break;
    case "leaf":
      build(BST.constructors[0], [], String);
      break;
    case "node":
      build(BST.constructors[1], node.fields, (index) => `The ${NODE_FIELDS[index]} of this node`);
      break;
    case "construct": {
      const tag = analysis.tags.get(node.name);
      if (tag?.fields.length === node.fields.length && tag.labels === undefined) {
        build(tag, node.fields, (index) => `Field ${index + 1} of \`${tag.name}\``);
        break;
      }
      if (tag) analysis.report(wrongFields(node.span, tag, node.fields, true));
      unchecked(node.fields);
      break;
    }
    case "record": {
      const { entries, span } = node;
      const base = "base" in node ? node.base : undefined;
      const use = {
        labels: entries.map(({ label }) => label),
        span: base?.span ?? span,
        whole: isTerm && !base,
      };
      const tag = node.tag && analysis.tags.get(node.tag);
      if (tag?.labels) {
        around(tag, (args, holder) => checkEntries(entries, records.fieldsOf(tag, args, { ...use, holder })));
      } else if (node.tag) {
        if (tag) analysis.report(wrongStyle(span, tag));
        unchecked(entries.map(({ value }) => value));
      } else {
        // The expected type decides only if it can be a record's. If not, the error should say what this is.
        const head = prune(expected);
        const decides =
          isFree(head) ||
          (head.kind === "data" && head.data.constructors.length === 1 && head.data.constructors[0].labels);
        const holder = decides ? expected : inference.fresh();
        const errors = analysis.errors;
        if (base) checkPart(base as Subnode, holder, { subject: "What is copied" });
        checkEntries(entries, records.use({ ...use, holder }));
        if (!decides && analysis.errors === errors) is(holder);
      }
      break;
    }
  }
}
