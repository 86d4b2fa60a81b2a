// Programs that are large in one way each. Every one defines `main`.

const each = (count, make, separator = "\n") =>
  Array.from({ length: count }, (_, i) => make(i)).join(separator);

/** By their number of lines. */
export const LONG = {
  "independent definitions": (n) =>
    `${each(n - 1, (i) => `f${i} x y = if x < ${i} then x + y else max x y .`)}\nmain = f0 1 2 .`,
  "one chain of dependencies": (n) =>
    `main = f0 0 .\n${each(n - 2, (i) => `f${i} x = 1 + f${i + 1} x .`)}\nf${n - 2} x = x .`,
  "one recursive group": (n) =>
    `main = f0 ${n} .\n${each(n - 1, (i) => `f${i} x = if x == 0 then ${i} else f${(i + 1) % (n - 1)} (x - 1) .`)}`,
  "data types": (n) =>
    `data T0 = A0 .\n${each(n / 2 - 1, (i) => `data T${i + 1} = A${i + 1} | B${i + 1} [T${i}] .\nf${i} t = t == B${i + 1} [A${i}] .`)}\nmain = f0 A1 .`,
};

/** By their number of parts. */
export const WIDE = {
  "list literal": (n) => `main = length [${each(n, String, ", ")}] .`,
  "`::` chain": (n) => `main = length (${each(n, String, " :: ")} :: []) .`,
  "`++` chain": (n) => `main = length (${each(n, (i) => `[${i}]`, " ++ ")}) .`,
  "`+` chain": (n) => `f x = ${each(n, () => "x", " + ")} .\nmain = f 1 .`,
  "`&&` chain": (n) => `f x = ${each(n, (i) => `x <= ${i}`, " && ")} .\nmain = f 0 .`,
  "`let` chain": (n) => `f x0 =\n${each(n, (i) => `let x${i + 1} = x${i} + 1 in`)} x${n} .\nmain = f 0 .`,
  "`let` chain of patterns": (n) =>
    `f a b =\n${each(n, () => "let (a, b) = (b, a) in")} a + b .\nmain = f 0 1 .`,
  "`else if` chain": (n) =>
    `f x =\n${each(n, (i) => `if x == ${i} then ${i} else`)} 0 .\nmain = f ${n - 1} .`,
  "`case` on integers": (n) =>
    `f x = case x of\n${each(n, (i) => `; ${i} -> ${i}`)} ; _ -> 0 .\nmain = f ${n - 1} .`,
  "`case` on constructors": (n) =>
    `data T = ${each(n, (i) => `C${i}`, " | ")} .\nf x = case x of\n${each(n, (i) => `; C${i} -> ${i}`)} .\nmain = f C${n - 1} .`,
};

/** Each passes one limit, or comes as close to it as it can. */
export const EXTREME = {
  "file size": () => `main = 1 .\n${"// padding\n".repeat(400_000)}`,
  "largest file of definitions": () => `main = 1 .\n${each(370_000, (i) => `a${i.toString(36)}=1.`, " ")}`,
  "largest file of lists": () =>
    `main = length (${each(8, (i) => `a${i}`, " ++ ")}) .\n${each(8, (i) => `a${i}=[${each(93_000, () => "1", ",")}].`)}`,
  "words in a file": () => ". ".repeat(2_000_000),
  "declaration size": () => `main = [${each(200_000, () => "1", ",")}] .`,
  "nested parentheses": () => `main = ${"(".repeat(100_000)}1${")".repeat(100_000)} .`,
  "nested lambdas": () => `main = ${"\\x -> ".repeat(50_000)}1 .`,
  "nested cases": () => `main = ${"case 1 of ; _ -> ".repeat(30_000)}1 .`,
  "type size": () => `f0 x = (x, x) .\n${each(30, (i) => `f${i + 1} x = f${i} (f${i} x) .`)}\nmain = 1 .`,
  "many large types": () =>
    `f0 x = (x, x) .\n${each(12, (i) => `f${i + 1} x = f0 (f${i} x) .`)}\n${each(20_000, (i) => `a${i} = f12 .`)}\nmain = 1 .`,
  steps: () => "loop n = loop (1 - n) .\nmain = loop 0 + 1 .",
  "recursion depth": () => "deep n = 1 + deep (n + 1) .\nmain = deep 0 .",
  "integer size": () => "square n = square (n * n) .\nmain = square 3 + 1 .",
  memory: () => "grow xs = grow (1 :: xs) .\nmain = grow [] + 1 .",
  "stack and memory at once": () =>
    "deep xs = 1 + deep ((1, 2) :: (3, 4) :: xs) + length xs .\nmain = deep [] .",
};
