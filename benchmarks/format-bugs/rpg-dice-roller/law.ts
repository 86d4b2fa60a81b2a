import { DiceRoll, Exceptions, Parser } from "rpg-dice-roller";

// Notation that the parser accepts has a total, unless a modifier does not suit its die.
export function law(text: string): boolean {
  // Groups of rolls are left out.
  if (text.includes("{")) return true;
  try {
    Parser.parse(text);
  } catch {
    return true;
  }
  try {
    return typeof new DiceRoll(text).total === "number";
  } catch (error) {
    return error instanceof Exceptions.DieActionValueError;
  }
}
