import assert from "node:assert/strict";
import { parseType } from "@pun-lang/syntax";
import { checkType, printType, survey } from "@pun-lang/types";
import { programOf, source, valueOf } from "./shared.js";

const LINE = "data Line = { sku : String, price : Float } .";
const program = programOf(`${LINE} type Cart = list Line .`);
const typeOf = (text: string) => valueOf(checkType(program, valueOf(parseType(source(text)))));

const line = typeOf("Line");
assert(line.kind === "data");
assert.deepEqual(line.data.constructors[0].labels, ["sku", "price"]);
assert.deepEqual([typeOf("Char").kind, typeOf("Float").kind], ["data", "data"]);
assert.deepEqual([printType(typeOf("Cart")), printType(typeOf("list Char"))], ["list Line", "String"]);

const unfinished = `${LINE}\ncost (line : Line) = line.`;
const surveyed = survey(source(unfinished));
const fields = surveyed.fieldsAt(unfinished.length);
assert(fields && typeof fields.mayBeFullStop === "boolean");
assert.deepEqual(fields.meanings.map(({ name }) => name).sort(), ["price", "sku"]);
const description: string | undefined = surveyed
  .scopeAt(unfinished.length)
  .find(({ name }) => name === "reverse")?.description;
assert(description);
