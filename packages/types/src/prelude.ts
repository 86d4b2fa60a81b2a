import type { Source, Span } from "@pun-lang/syntax";

/** The versions for one type of the functions that take any type with an order. */
const ordered = (type: string): string => `
min-${type}' (a : ${type}) b = if a <= b then a else b .
max-${type}' (a : ${type}) b = if a <= b then b else a .
sort-${type}' (xs : list ${type}) = sort-by (<) xs .
is-sorted-${type}' (xs : list ${type}) = neighbours' (<=) xs .
`;

/** Written in pun, so that the search for inputs can see into it. Names that end in `'` are private. */
export const PRELUDE: Source = {
  name: "<prelude>",
  text: `data Maybe a = Nothing | Just [a] .
data Try a = Returns [a] | Throws [String] .

fst p = case p of ; (a, _) -> a .
snd p = case p of ; (_, b) -> b .
not b = if b then false else true .
and a b = a && b .
or a b = a || b .
equal a b = a == b .
id x = x .
abs n = if n < 0 then -n else n .
min a b = if a <= b then a else b .
max a b = if a <= b then b else a .

length xs = case xs of ; [] -> 0 ; _ :: rest -> 1 + length rest .
sum xs = case xs of ; [] -> 0 ; x :: rest -> x + sum rest .
map f xs = case xs of ; [] -> [] ; x :: rest -> f x :: map f rest .
filter p xs = case xs of ; [] -> [] ; x :: rest -> if p x then x :: filter p rest else filter p rest .
foldr f z xs = case xs of ; [] -> z ; x :: rest -> f x (foldr f z rest) .
foldl f z xs = case xs of ; [] -> z ; x :: rest -> foldl f (f z x) rest .
all p xs = case xs of ; [] -> true ; x :: rest -> p x && all p rest .
any p xs = case xs of ; [] -> false ; x :: rest -> p x || any p rest .
elem y xs = case xs of ; [] -> false ; x :: rest -> y == x || elem y rest .
take n xs = if n <= 0 then [] else case xs of ; [] -> [] ; x :: rest -> x :: take (n - 1) rest .
drop n xs = if n <= 0 then xs else case xs of ; [] -> [] ; _ :: rest -> drop (n - 1) rest .
zip xs ys = case (xs, ys) of ; (x :: xs', y :: ys') -> (x, y) :: zip xs' ys' ; _ -> [] .
concat xss = case xss of ; [] -> [] ; xs :: rest -> xs ++ concat rest .
lookup k ps = case ps of ; [] -> Nothing ; (j, v) :: rest -> if k == j then Just [v] else lookup k rest .

append' xs ys = case xs of ; [] -> ys ; x :: rest -> x :: append' rest ys .

reverse xs = onto' xs [] .
onto' xs done = case xs of ; [] -> done ; x :: rest -> onto' rest (x :: done) .

nub xs = unseen' xs [] .
unseen' xs seen = case xs of ; [] -> [] ; x :: rest -> if elem x seen then unseen' rest seen else x :: unseen' rest (x :: seen) .

sort xs = case xs of ; _ :: _ :: _ -> merge' (sort (alternate' xs)) (sort (alternate' (drop 1 xs))) ; _ -> xs .
alternate' xs = case xs of ; x :: _ :: rest -> x :: alternate' rest ; _ -> xs .
merge' xs ys =
  case (xs, ys) of
  ; ([], _) -> ys
  ; (_, []) -> xs
  ; (x :: xs', y :: ys') -> if x <= y then x :: merge' xs' ys else y :: merge' xs ys' .

head xs = case xs of ; [] -> Nothing ; x :: _ -> Just [x] .
last xs = case xs of ; [] -> Nothing ; [x] -> Just [x] ; _ :: rest -> last rest .
at i xs = if i < 0 then Nothing else head (drop i xs) .
find p xs = case xs of ; [] -> Nothing ; x :: rest -> if p x then Just [x] else find p rest .
or-else default maybe = case maybe of ; Nothing -> default ; Just [x] -> x .
range a b = if a < b then a :: range (a + 1) b else [] .
repeat n x = if n <= 0 then [] else x :: repeat (n - 1) x .
count p xs = case xs of ; [] -> 0 ; x :: rest -> if p x then 1 + count p rest else count p rest .
concat-map f xs = case xs of ; [] -> [] ; x :: rest -> f x ++ concat-map f rest .
filter-map f xs =
  case xs of
  ; [] -> []
  ; x :: rest -> (case f x of ; Nothing -> filter-map f rest ; Just [y] -> y :: filter-map f rest) .
zip-with f xs ys = case (xs, ys) of ; (x :: xs', y :: ys') -> f x y :: zip-with f xs' ys' ; _ -> [] .
distinct xs = case xs of ; [] -> true ; x :: rest -> not (elem x rest) && distinct rest .
is-sorted xs = neighbours' (<=) xs .
neighbours' p xs = case xs of ; x :: y :: rest -> p x y && neighbours' p (y :: rest) ; _ -> true .

sort-by less xs =
  case xs of
  ; _ :: _ :: _ -> let n = length xs / 2 in merge-by' less (sort-by less (take n xs)) (sort-by less (drop n xs))
  ; _ -> xs .
merge-by' less xs ys =
  case (xs, ys) of
  ; ([], _) -> ys
  ; (_, []) -> xs
  ; (x :: xs', y :: ys') -> if less y x then y :: merge-by' less xs ys' else x :: merge-by' less xs' ys .

starts-with prefix xs =
  case prefix of ; [] -> true ; y :: ys -> (case xs of ; [] -> false ; x :: rest -> x == y && starts-with ys rest) .
ends-with suffix xs = starts-with (reverse suffix) (reverse xs) .
contains part xs = starts-with part xs || (case xs of ; [] -> false ; _ :: rest -> contains part rest) .
join separator parts = case parts of ; [] -> [] ; [xs] -> xs ; xs :: rest -> xs ++ separator ++ join separator rest .
split separator xs = case separator of ; [] -> map (\\x -> [x]) xs ; _ -> split' separator xs [] .
split' separator xs part =
  if starts-with separator xs then reverse part :: split' separator (drop (length separator) xs) []
  else case xs of ; [] -> [reverse part] ; x :: rest -> split' separator rest (x :: part) .

precedes' (xs : String) ys =
  case ys of
  ; [] -> false
  ; y :: ys' -> (case xs of ; [] -> true ; x :: xs' -> x < y || x == y && precedes' xs' ys') .
is-digit c = '0' <= c && c <= '9' .
is-letter c = 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' .
is-space c = c == ' ' || '\\t' <= c && c <= '\\r' .
show n = if n < 0 then '-' :: digits' (-n) "" else digits' n "" .
digits' n done = let more = chr (ord '0' + n % 10) :: done in if n < 10 then more else digits' (n / 10) more .
parse-integer s = case s of ; '-' :: rest -> natural' (-1) rest ; _ -> natural' 1 s .
natural' sign s =
  if s != "" && all is-digit s then Just [sign * foldl (\\n c -> 10 * n + ord c - ord '0') 0 s] else Nothing .

nan = 0.0 / 0.0 .
infinity = 1.0 / 0.0 .
is-finite x = -infinity < x && x < infinity .
ceiling x = let n = floor x in if to-float n < x then n + 1 else n .
abs-Float' x = if x < 0.0 then -x else if x == 0.0 then 0.0 else x .
sum-Float' xs = foldl (+) 0.0 xs .

outputs step state commands =
  case commands of ; [] -> [] ; c :: rest -> let (next, output) = step state c in output :: outputs step next rest .
final step state commands = case commands of ; [] -> state ; c :: rest -> final step (fst (step state c)) rest .
legal allowed step state commands =
  case commands of ; [] -> true ; c :: rest -> allowed state c && legal allowed step (fst (step state c)) rest .
${["Float", "Char", "String"].map(ordered).join("")}`,
};

/** What `++` stands for. */
export const APPEND = "append'";

/** What `<` is on strings. */
export const PRECEDES = "precedes'";

/**
 * The functions that are defined for `integer`, and that each use may take at another type: one with arithmetic,
 * or one with an order. The version of `f` for the type `T` is `f-T'`.
 */
export const OVERLOADED: ReadonlyMap<string, "arithmetic" | "order"> = new Map([
  ["abs", "arithmetic"],
  ["sum", "arithmetic"],
  ["min", "order"],
  ["max", "order"],
  ["sort", "order"],
  ["is-sorted", "order"],
]);

/** For what belongs to the prelude, but is not in its text. */
export const PRELUDE_SPAN: Span = { source: PRELUDE, start: 0, end: 0 };

export const inPrelude = ({ source }: Span): boolean => source.name === PRELUDE.name;
