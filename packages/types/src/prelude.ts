import type { Source, Span } from "@pun-lang/syntax";

/** Written in pun, so that the search for inputs can see into it. Names that end in `'` are private. */
export const PRELUDE: Source = {
  name: "<prelude>",
  text: `data Maybe a = Nothing | Just [a] .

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
`,
};

/** What `++` stands for. */
export const APPEND = "append'";

export const inPrelude = ({ source }: Span): boolean => source.name === PRELUDE.name;
