// Random well-typed terms, as text. Few names are used, so that they often hide one another.
import fc from "fast-check";

export const DECLARATIONS = `
data Shape = Dot | Line [integer] | Group [Shape, boolean, Shape] .
data Item = { tag : String, price : Float, count : integer } .
data Box a = { item : a, count : integer } .
data Command = Put { key : Char, item : Item } | Clear .
add a b = a + b .
twice f x = f (f x) .
large = 9007199254740991 .
`;

const TYPES = [
  "int",
  "bool",
  "list",
  "pair",
  "fun",
  "shape",
  "tree",
  "float",
  "char",
  "text",
  "item",
  "command",
];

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
      float: ["0.0", "-0.0", "0.1", "-2.5", "1.0e308", "nan", "infinity"],
      char: ["'a'", "'7'", "'\\uFFFF'", "'😀'"],
      text: ['""', '"a"', '"ab"', '"7\\n😀"'],
      item: ['{ count: 1, tag: "a", price: 0.1 }'],
      command: ["Clear"],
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
      () =>
        `case ${sub("text")} of ; "a" -> ${sub(type)} ; '7' :: ${x} -> ${sub(type, { [x]: "text" })} ; ${x} :: _ if ${sub("bool", { [x]: "char" })} -> ${sub(type, { [x]: "char" })} ; _ -> ${sub(type)}`,
      () =>
        `case ${sub("float")} of ; 0.0 -> ${sub(type)} ; -2.5 if ${sub("bool")} -> ${sub(type)} ; ${x} -> ${sub(type, { [x]: "float" })}`,
      () =>
        `case ${sub("command")} of ; Put { item: { price: 0.1, count }, key: ${x} } -> ${sub(type, { [x]: "char", count: "int" })} ; Put {} if ${sub("bool")} -> ${sub(type)} ; ${pick(["_", "_", "Clear"])} -> ${sub(type)}`,
      () =>
        `(\\(${x}, ${pick(["_", "_", "true"])}) { tag: ${y} } -> ${sub(type, { [x]: "int", [y]: "text" })}) ${sub("pair")} ${sub("item")}`,
      () => `{ count: ${sub("int")}, item: ${sub(type)} }.item`,
    ];
    const own = {
      int: [
        () => chain(["+", "-", "*"], "int"),
        () => `${sub("int")} ${pick(["/", "%"])} ${sub("int")}`,
        () => `-${sub("int")}`,
        () => `${sub("fun")} ${sub("int")}`,
        () => `twice ${sub("fun")} ${sub("int")}`,
        () => `foldl ${pick(["add", "(-)", "(*)"])} 0 ${sub("list")}`,
        () => `${pick(["floor", "ceiling", "round"])} ${sub("float")}`,
        () => `ord ${sub("char")}`,
        () => `(${sub("item")} : Item).count`,
      ],
      bool: [
        () => chain(["&&", "||", "==>", "=="], "bool"),
        ...["int", "float", "char", "text"].map(
          (operand) => () => `${sub(operand)} ${pick(["<", "<=", ">", ">="])} ${sub(operand)}`,
        ),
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
      float: [
        () => chain(["+", "-", "*", "/"], "float"),
        () => `${pick(["-", "sqrt "])}${sub("float")}`,
        () => `${pick(["min", "max", "(/)"])} ${sub("float")} ${sub("float")}`,
        () => `to-float ${sub("int")}`,
        () => `{ item: ${sub("item")}, count: 0 }.item.price`,
      ],
      char: [() => `chr ${sub("int")}`, () => `max ${sub("char")} ${sub("char")}`],
      text: [
        () => `${sub("text")} ++ ${sub("char")} :: ${sub("text")}`,
        () => `show ${sub("int")}`,
        () => `sort ${sub("text")}`,
        () => `min ${sub("text")} ${sub("item")}.tag`,
      ],
      item: [
        () => `{ price: ${sub("float")}, count: ${sub("int")}, tag: ${sub("text")} }`,
        () => `{ ...${sub("item")}, count: ${sub("int")}, tag: ${sub("text")} }`,
      ],
      command: [() => `Put { item: ${sub("item")}, key: ${sub("char")} }`],
    }[type];
    return pick(pick([anywhere, own]))();
  };
  return term(root, {}, 3);
}

export const terms = fc
  .tuple(fc.infiniteStream(fc.noBias(fc.nat())), fc.constantFrom(...TYPES.filter((type) => type !== "fun")))
  .map(([random, type]) => generate(random, type));
