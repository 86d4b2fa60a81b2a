// Programs whose bugs show what each part of the search and the shrinker is for.

export const TREE = `
data Tree = Tip | Bin [Tree, integer, Tree] .
keys t = case t of ; Tip -> [] ; Bin [l, x, r] -> keys l ++ x :: keys r .
`;

const ORDERED = `${TREE}
rising xs = case xs of ; a :: b :: rest -> a < b && rising (b :: rest) ; _ -> true .
valid t = rising (keys t) .`;

/** What the claims in the tests of shrinking use. */
export const SHRINKING = `${ORDERED}
height t = case t of ; Tip -> 0 ; Bin [l, _, r] -> 1 + max (height l) (height r) .
even t = case t of ; Tip -> true ; Bin [l, _, r] -> abs (height l - height r) <= 1 && even l && even r .
data Line = { sku : String, price : Float, count : integer } .
data Figure = Point | Square [integer] | Box [integer, integer] .
area f = case f of ; Point -> 0 ; Square [a] -> a * a ; Box [a, b] -> a * b .
at i xs = sum (take 1 (drop i xs)) .
`;

export const LEASES = `
data Event = Grant [integer, String] | Renew [integer, String] | Drop [integer, String] | Tick .
step held e = case e of
  ; Grant [who, what] -> (who, what, 0) :: held
  ; Renew [who, what] -> map (\\(w, k, age) -> if (w, k) == (who, what) then (w, k, age + 10) else (w, k, age)) held
  ; Drop [who, what] -> filter (\\(w, k, _) -> (w, k) != (who, what)) held
  ; Tick -> map (\\(w, k, age) -> (w, k, age + 1)) held .
allowed held e = let has who what = any (\\(w, k, _) -> (w, k) == (who, what)) held in case e of
  ; Grant [who, what] -> who > 100 && what != "" && not (has who what)
  ; Renew [who, what] -> has who what
  ; Drop [who, what] -> has who what
  ; Tick -> true .`;

const KEYS = "data Key = A | B | C | D | E | F .";

const CODES = `data Code = ${Array.from({ length: 24 }, (_, at) => `K${at}`).join(" | ")} .`;
const DOCUMENT = "CFBEADFCBEDACEFBDAEC";
const listOf = (items) => `[${Array.from(items).join(", ")}]`;

/** Nothing but the one input that is known, and the one that fails, meets the precondition. Nor does any branch lead there. */
const beside = (known, failing, more = KEYS) => ({
  source: `${more} property p x . [x] == [${known}] || [x] == [${failing}] ==> [x] == [${known}] .`,
  from: [known],
});

export const KNIGHT = `
adjacent (a, b) (c, d) = abs (a - c) == 1 && abs (b - d) == 2 || abs (a - c) == 2 && abs (b - d) == 1 .
cell n = (n / 4, n % 4) .
moves = concat-map (\\a -> map (\\b -> (a, b)) (filter (\\b -> adjacent (cell a) (cell b)) (range 0 12))) (range 0 12) .
linked path = case path of ; a :: b :: rest -> any (\\(x, y) -> x == a && y == b) moves && linked (b :: rest) ; _ -> true .
fresh path = case path of ; [] -> true ; a :: rest -> not (elem a rest) && fresh rest .`;

export const SUDOKU = `
distinct xs = case xs of ; [] -> true ; a :: rest -> all (\\b -> a != b) rest && distinct rest .
column i rows = concat-map (\\r -> take 1 (drop i r)) rows .
box i rows = concat-map (\\r -> take 3 (drop (i % 3 * 3) r)) (take 3 (drop (i / 3 * 3) rows)) .
property p rows . length rows == 9 && all (\\r -> length r == 9 && all (\\x -> 1 <= x && x <= 9) r && distinct r) rows
  && all (\\i -> distinct (column i rows) && distinct (box i rows)) (range 0 9) ==> false .`;

const RELATED = `
alike xs ys = length xs == length ys && all (\\((a, x), (b, y)) -> a == b && (a || x == y + 0)) (zip xs ys) .`;

export const PROGRAMS = {
  "one large value among many": {
    source: "property p a b c d e f g h . any (\\x -> x / 4096 % 2 == 0) [a, b, c, d, e, f, g, h] .",
  },
  "many settings at once": {
    source: `${KEYS} property p a b c d e f g h .
      not (a == C && b == F && c == B && d == E && e == A && f == D && g == F && h == C) .`,
  },
  "a loop that goes round four times": {
    source: `${CODES} hits ps = case ps of ; [] -> [] ; (a, b) :: rest -> if a == b then () :: hits rest else hits rest .
      property p a b c d . hits [(a, K21), (b, K17), (c, K12), (d, K19)] != [(), (), (), ()] .`,
  },
  "an element more than a known input has": beside(
    listOf(DOCUMENT),
    listOf(DOCUMENT.replace("DAC", "DAGC")),
    KEYS.replace("F", "F | G"),
  ),
  "an element less than a known input has": beside(listOf(DOCUMENT), listOf(DOCUMENT.replace("DAC", "DC"))),
  "a keyword in a known text": {
    source: `known = "let a = f(1);" .
      property p x . [x] == [known] || any (\\at -> [x] == [take at known ++ "await " ++ drop at known]) (range 2 11) ==> [x] == [known] .`,
    from: ["known"],
  },
  "one command 200 times": {
    source: `${KEYS} property p xs . drop 200 (filter (\\x -> x == F) xs) == [] || any (\\x -> x != F) xs .`,
  },
  "a helper that several commands share": {
    source: `${KEYS} data Command = Read | Write | Reset .
      passed a b c d e f g h = if not a then 0 else if not b then 1 else if not c then 2 else if not d then 3
        else if not e then 4 else if not f then 5 else if not g then 6 else if not h then 7 else 8 .
      property p command a b c d e f g h . case command of
        ; Read -> [passed (a != A) (b != A) (c != A) (d != A) (e != A) (f != A) (g != A) (h != A)] != []
        ; Write -> [passed (a == C) (b == F) (c == B) (d == E) (e == A) (f == D) (g == F) (h == C)] != [8]
        ; Reset -> true .`,
  },
  "a long history of legal commands": {
    source: `${KEYS} rested xs = case xs of ; a :: b :: c :: rest -> a != b && a != c && b != c && rested (b :: c :: rest) ; _ -> true .
      property p xs . rested xs ==> drop 40 xs == [] || not (elem F xs) .`,
    from: ["[A, B]"],
  },
  "three keys that are all in a known list": {
    source: `boxed xs = map (\\x -> [x]) xs .
      property p xs a b c . [xs] == [range 1000 1040] ==> length (nub (boxed [a, b, c])) < 3 || nub (boxed (xs ++ [a, b, c])) != boxed xs .`,
    from: ["range 1000 1040", "0", "1", "2"],
  },
  "a key that every object has": {
    source: "property p name . [map ord name] != [[116, 111, 83, 116, 114, 105, 110, 103]] .",
  },
  "a float that is not finite": { source: "property p (x : Float) . not (is-finite x) ==> false ." },
  "a cube": { source: "property p n . n * n * n + n != 1879082138 ." },
  "two inputs that are related": {
    source: `${RELATED} peek xs = case drop 14 xs of ; (true, x) :: (false, 0) :: _ -> x ; _ -> 0 .
      property p xs ys . alike xs ys ==> peek xs == peek ys .`,
  },
  "secrets that all differ": {
    source: `${RELATED} secrets xs = map snd (filter fst xs) .
      property p xs ys . alike xs ys ==> drop 5 (filter (\\p -> not (fst p)) xs) == [] || drop 5 (secrets xs) == [] || nub (map (\\(a, b) -> [a] == [b]) (zip (secrets xs) (secrets ys))) != [false] .`,
  },
  "flags and indices that no branch rewards": beside(
    "[(true, 700), (false, 900), (true, 800)]",
    "[(true, 1), (false, 0), (true, 1)]",
  ),
  "commands between jumps and their targets": {
    source: `data Command = Goto [integer] | Stop | Work .
      path xs at = case take 1 (drop at xs) of
        ; [Goto [to]] -> if to > at then 1 + path xs to else -100
        ; [Work] -> path xs (at + 1)
        ; [Stop] -> 0
        ; _ -> -100 .
      others xs = map (\\x -> [x] == [Stop]) (filter (\\x -> [x] != [Work]) xs) .
      known = [Goto [2], Stop, Goto [4], Stop, Goto [6], Stop, Goto [8], Stop, Goto [10], Stop, Stop] .
      property p xs . [(others xs, path xs 0)] == [(others known, 5)] ==> take 1 xs != [Work] .`,
    from: ["known"],
  },
  "five commands that the program matches together": {
    source: `${CODES} fused xs = case xs of ; K21 :: K3 :: K17 :: K12 :: K19 :: _ -> true ; _ :: rest -> fused rest ; [] -> false .
      property p xs . not (fused xs) .`,
  },
  "an exchange that a known input has only once": {
    source: `${CODES} exchange = [K21, K3, K17, K12] .
      property p x . [x] == [exchange] || [x] == [exchange ++ exchange] ==> [x] == [exchange] .`,
    from: ["exchange"],
  },
  "a reply that quotes a known request": {
    source: `data Message = Ask [integer, integer, integer] | Reply [integer, integer, integer] .
      legal asked xs = case xs of
        ; [] -> true
        ; Ask [a, b, c] :: rest -> legal ([a + 11, b + 23, c + 37] :: asked) rest
        ; Reply [a, b, c] :: rest -> elem [a, b, c] asked && legal asked rest .
      opening = [Ask [7001, 803, 95]] .
      property p xs . legal [] xs ==> [take 1 xs] != [opening] || not (elem (Reply [7012, 826, 132]) xs) .`,
    from: ["opening"],
  },
  "calls that nest ten deep": {
    source: `data Event = Enter [boolean] | Leave [boolean] | Log .
      nested open xs = case (xs, open) of
        ; (Enter [a] :: rest, _) -> nested (a :: open) rest
        ; (Leave [a] :: rest, b :: outer) -> a == b && nested outer rest
        ; _ -> xs == [] && open == [] .
      property p xs . nested [] xs ==> not (deep xs) .
      deep xs = [map is-entry (take 10 xs)] == [map (\\_ -> true) (range 0 10)] .
      is-entry e = [e] == [Enter [true]] || [e] == [Enter [false]] .`,
    from: ["[]"],
  },
  "a round trip of twenty places": {
    source: `final x xs = case xs of ; [] -> x ; y :: rest -> final y rest .
      fresh xs = case xs of ; [] -> true ; a :: rest -> not (elem a rest) && fresh rest .
      linked xs = case xs of
        ; a :: b :: rest -> (b == a + 1 || b == a - 1 || b == a + 5 || b == a - 5) && linked (b :: rest)
        ; _ -> true .
      property p trip . not (linked (0 :: trip) && fresh trip && final 0 trip == 0 && length trip == 20) .`,
  },
  "a sum in narrow bounds": {
    source:
      "property p xs . length xs == 6 && sum xs == 1000 && all (\\x -> 100 <= x && x <= 200) xs ==> false .",
  },
  "a knight's tour": {
    source: `${KNIGHT} property p path . not (linked path && fresh path && length path == 12) .`,
  },
  "a chain that only its own function extends": {
    source: `data Chain = Start | Link [integer, Chain] .
      digest c = case c of ; Start -> 1 ; Link [d, _] -> (d * 7919 + 104729) % 1000003 .
      extend c = Link [digest c, c] .
      valid c = case c of ; Start -> true ; Link [d, rest] -> [d] == [digest rest] && valid rest .
      links c = case c of ; Start -> 0 ; Link [_, rest] -> 1 + links rest .
      property p c . valid c ==> links c < 5 .`,
  },
};
