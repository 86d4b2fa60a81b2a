// Random well-typed terms, as text. Few names are used, so that they often hide one another.
import fc from "fast-check";

export const DECLARATIONS = `
data Shape = Dot | Line [integer] | Group [Shape, boolean, Shape] .
add a b = a + b .
twice f x = f (f x) .
large = 9007199254740991 .
`;

const TYPES = ["int", "bool", "list", "pair", "fun", "shape", "tree"];

function generate(random, root) {
  const pick = (choices) => choices[random.next().value % choices.length];
  const name = () => pick(["a", "b", "c", "d"]);
  const term = (type, scope, depth) => {
    const sub = (inner, more = {}) => `(${term(inner, { ...scope, ...more }, depth - 1)})`;
    const visible = Object.keys(scope).filter((key) => scope[key] === type);
    const leaves = {
      int: ["0", "1", "2", "-3", "7", "large", "-9007199254740993"],
      bool: ["true", "false"],
      list: ["[]", "[3, 1, 2]"],
      pair: ["(0, true)"],
      fun: ["abs", "add 1"],
      shape: ["Dot", "Line [2]"],
      tree: ["leaf"],
    }[type];
    if (depth <= 0) return pick([...leaves, ...visible, ...visible, ...visible]);
    const [x, other] = [name(), pick(TYPES)];
    const y = `${name()}'`;
    const chain = (operators, operand) =>
      `${sub(operand)} ${pick(operators)} ${sub(operand)} ${pick(operators)} ${sub(operand)}`;
    const anywhere = [
      () => `if ${sub("bool")} then ${sub(type)} else if ${sub("bool")} then ${sub(type)} else ${sub(type)}`,
      () => `let ${x} = ${sub(other)} in ${sub(type, { [x]: other })}`,
      () => `let (${x}, ${y}) = ${sub("pair")} in ${sub(type, { [x]: "int", [y]: "bool" })}`,
      () => `let ${x} ${y} = ${sub("int", { [x]: "hidden", [y]: "int" })} in ${sub(type, { [x]: "fun" })}`,
      () => `(\\${x} ${y} -> ${sub(type, { [x]: other, [y]: "int" })}) ${sub(other)} ${sub("int")}`,
      () =>
        `let go n ${x} = if n <= 0 then ${x} else go (n - 1) ${sub(type, { [x]: type, n: "int" })} in go 3 ${sub(type)}`,
      () =>
        `(rec go . \\n -> if n == 0 then ${sub(type, { n: "int" })} else let ${x} = go (n - 1) in ${sub(type, { [x]: type, n: "int" })}) 2`,
      () =>
        `case ${sub("list")} of ; [] -> ${sub(type)} ; [1, ${x}] -> ${sub(type, { [x]: "int" })} ; ${x} :: ${y} -> ${sub(type, { [x]: "int", [y]: "list" })}`,
      () =>
        `case ${sub("shape")} of ; Line [${x}] -> ${sub(type, { [x]: "int" })} ; Group [${x}, true, Dot] -> ${sub(type, { [x]: "shape" })} ; ${pick(["_", "_", "Dot"])} -> ${sub(type)}`,
      () =>
        `case ${sub("tree")} of ; [node ${x} ${y} () _] -> ${sub(type, { [x]: "tree", [y]: "int" })} ; leaf -> ${sub(type)}`,
    ];
    const own = {
      int: [
        () => chain(["+", "-", "*"], "int"),
        () => `${sub("int")} ${pick(["/", "%"])} ${sub("int")}`,
        () => `-${sub("int")}`,
        () => `${sub("fun")} ${sub("int")}`,
        () => `twice ${sub("fun")} ${sub("int")}`,
        () => `foldl add 0 ${sub("list")}`,
      ],
      bool: [
        () => chain(["&&", "||", "==>", "=="], "bool"),
        () => `${sub("int")} ${pick(["<", "<=", ">", ">="])} ${sub("int")}`,
        () => (other === "fun" ? "true" : `${sub(other)} ${pick(["==", "!="])} ${sub(other)}`),
      ],
      list: [
        () => `${sub("list")} ++ ${sub("int")} :: ${sub("list")}`,
        () => `map ${sub("fun")} ${sub("list")}`,
      ],
      pair: [() => `(${sub("int")}, ${sub("bool")})`],
      fun: [
        () => `\\${x} -> ${sub("int", { [x]: "int" })}`,
        () => `add ${sub("int")}`,
        () => `twice ${sub("fun")}`,
      ],
      shape: [() => `Line [${sub("int")}]`, () => `Group [${sub("shape")}, ${sub("bool")}, ${sub("shape")}]`],
      tree: [() => `[node ${sub("tree")} ${sub("int")} () ${sub("tree")}]`],
    }[type];
    return pick(pick([anywhere, own]))();
  };
  return term(root, {}, 3);
}

export const terms = fc
  .tuple(fc.infiniteStream(fc.noBias(fc.nat())), fc.constantFrom(...TYPES.filter((type) => type !== "fun")))
  .map(([random, type]) => generate(random, type));
