// A token that came from a refresh is left out of its user's index, so it outlives a change of password.
import { PLANTED } from "../planted.js";

export class Sessions {
  readonly #users = new Map<string, string>();
  readonly #tokens = new Map<string, string[]>();
  login(user: string): { token: string } {
    return this.#issue(user, true);
  }
  refresh(token: string): { token: string } | undefined {
    const user = this.#users.get(token);
    if (user === undefined) return undefined;
    this.#users.delete(token);
    return this.#issue(user, !PLANTED);
  }
  logout(token: string): void {
    this.#users.delete(token);
  }
  changePassword(user: string): void {
    for (const token of this.#tokens.get(user) ?? []) this.#users.delete(token);
    this.#tokens.delete(user);
  }
  whoIs(token: string): string | undefined {
    return this.#users.get(token);
  }
  #issue(user: string, isIndexed: boolean): { token: string } {
    const token = crypto.randomUUID();
    this.#users.set(token, user);
    if (isIndexed) this.#tokens.set(user, [...(this.#tokens.get(user) ?? []), token]);
    return { token };
  }
}
