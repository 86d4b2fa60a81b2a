/** A remote store of keys and values. */
export class Store<T> {
  readonly rows = new Map<string, T>();
  async get(key: string): Promise<T | undefined> {
    return this.rows.get(key);
  }
  async set(key: string, value: T): Promise<void> {
    this.rows.set(key, value);
  }
  /** Writes only if the key still has the value that was expected. */
  async swap(key: string, expected: T | undefined, value: T): Promise<boolean> {
    if (this.rows.get(key) !== expected) return false;
    this.rows.set(key, value);
    return true;
  }
}
