// Plain strings, inside results that say whether they are errors. The bug: a refreshed token outlives its session.
import { randomUUID } from "node:crypto";

type Result<T> = { ok: true; value: T } | { ok: false; error: string };

export class AuthServer {
  readonly #passwords = new Map<string, string>();
  readonly #sessions = new Set<string>();
  readonly #tokens = new Map<string, string>();
  readonly #first = new Map<string, string>();
  readonly #isMended: boolean;

  constructor(isMended: boolean) {
    this.#isMended = isMended;
  }
  async register(email: string, password: string): Promise<Result<{ userId: string }>> {
    if (email === "") return { ok: false, error: "no address" };
    const userId = randomUUID();
    this.#passwords.set(userId, password);
    return { ok: true, value: { userId } };
  }
  async login(userId: string, password: string): Promise<Result<{ session: { id: string }; token: string }>> {
    if (this.#passwords.get(userId) !== password) return { ok: false, error: "denied" };
    const [id, token] = [randomUUID(), randomUUID()];
    this.#sessions.add(id);
    this.#tokens.set(token, id);
    this.#first.set(id, token);
    return { ok: true, value: { session: { id }, token } };
  }
  async refresh(token: string): Promise<string | undefined> {
    const session = this.#tokens.get(token);
    if (session === undefined) return undefined;
    const next = randomUUID();
    this.#tokens.delete(token);
    this.#tokens.set(next, session);
    return next;
  }
  async logout({ sessionId }: { sessionId: string }): Promise<void> {
    this.#sessions.delete(sessionId);
    for (const [token, session] of this.#tokens)
      if (session === sessionId && (this.#isMended || this.#first.get(session) === token))
        this.#tokens.delete(token);
  }
  get hasOrphan(): boolean {
    return [...this.#tokens.values()].some((session) => !this.#sessions.has(session));
  }
}
