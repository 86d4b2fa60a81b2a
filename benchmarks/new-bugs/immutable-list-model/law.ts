import { List } from "immutable";

type Op =
  | { kind: "push"; value: number }
  | { kind: "pop" }
  | { kind: "unshift"; value: number }
  | { kind: "shift" }
  | { kind: "set"; index: number; value: number }
  | { kind: "insert"; index: number; value: number }
  | { kind: "delete"; index: number }
  | { kind: "slice"; begin: number; end: number }
  | { kind: "setSize"; size: number };

// Keeps the lists small enough to compare after every step.
const position = (n: number): number => Math.abs(Math.trunc(n)) % 1000;

// A List holds the same values as an array that went through the same edits.
export function law(initial: number[], ops: Op[]): boolean {
  let list = List<number | undefined>(initial);
  let model: (number | undefined)[] = [...initial];
  for (const op of ops) {
    switch (op.kind) {
      case "push":
        list = list.push(op.value);
        model.push(op.value);
        break;
      case "pop":
        list = list.pop();
        model.pop();
        break;
      case "unshift":
        list = list.unshift(op.value);
        model.unshift(op.value);
        break;
      case "shift":
        list = list.shift();
        model.shift();
        break;
      case "set":
        list = list.set(position(op.index), op.value);
        model[position(op.index)] = op.value;
        break;
      case "insert":
        list = list.insert(position(op.index), op.value);
        model.splice(position(op.index), 0, op.value);
        break;
      case "delete":
        list = list.delete(position(op.index));
        model.splice(position(op.index), 1);
        break;
      case "slice":
        list = list.slice(position(op.begin), position(op.end));
        model = model.slice(position(op.begin), position(op.end));
        break;
      case "setSize":
        list = list.setSize(position(op.size));
        model.length = position(op.size);
        break;
    }
    if (list.size !== model.length) return false;
    for (let i = 0; i < model.length; i++) {
      if ((list.get(i) ?? null) !== (model[i] ?? null)) return false;
    }
  }
  return true;
}
