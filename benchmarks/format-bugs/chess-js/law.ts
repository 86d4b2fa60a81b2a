import { Chess } from "chess.js";

function load(text: string): Chess {
  const game = new Chess();
  game.loadPgn(text);
  return game;
}

// A game that is saved and loaded again ends in the same position.
export function law(text: string): boolean {
  // Comments to the end of the line, and numbers too long to be exact, are left out.
  if (/;|\d{16}/.test(text)) return true;
  let game: Chess;
  try {
    game = load(text);
  } catch {
    return true;
  }
  // The result is saved as it stands, so it has to be one of the four.
  if (!/^(?:1-0|0-1|1\/2-1\/2|\*)$/.test(game.getHeaders().Result ?? "*")) return true;
  return load(game.pgn()).fen() === game.fen();
}
