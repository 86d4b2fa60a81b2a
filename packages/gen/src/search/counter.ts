/** Counts 32-bit hashes in a flat table, which is several times quicker than a `Map` and allocates nothing. */
export class Counter {
  /** A hash, and then its count. A count of zero marks a free slot. */
  private table = new Int32Array(2 * 256);
  private used = 0;

  /** Gives how often the hash had been added before. */
  add(hash: number): number {
    const slot = this.slotOf(hash);
    const before = this.table[slot + 1]++;
    this.table[slot] = hash;
    if (before === 0 && ++this.used * 4 > this.table.length) this.grow();
    return before;
  }

  private slotOf(hash: number): number {
    const { table } = this;
    const mask = table.length - 2;
    let slot = (Math.imul(hash, 0x9e3779b1) >>> 7) & mask;
    while (table[slot + 1] !== 0 && table[slot] !== hash) slot = (slot + 2) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.table;
    this.table = new Int32Array(4 * old.length);
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === 0) continue;
      const slot = this.slotOf(old[at]);
      this.table[slot] = old[at];
      this.table[slot + 1] = old[at + 1];
    }
  }
}
