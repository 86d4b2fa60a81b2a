/** A map from 32-bit keys to positive integers in one flat array, which is several times quicker than a `Map`. */
export class Table {
  /** A key, and then its value. A value of zero marks a free slot. */
  private slots = new Int32Array(2 * 256);
  private used = 0;

  /** Zero if the key has no value. */
  get(key: number): number {
    return this.slots[this.find(key) + 1];
  }

  /** Gives whether the key is new. */
  set(key: number, value = 1): boolean {
    const { slots } = this;
    const at = this.find(key);
    const isNew = slots[at + 1] === 0;
    slots[at] = key;
    slots[at + 1] = value;
    if (isNew && ++this.used * 4 > slots.length) {
      [this.slots, this.used] = [new Int32Array(4 * slots.length), 0];
      for (let old = 0; old < slots.length; old += 2)
        if (slots[old + 1] !== 0) this.set(slots[old], slots[old + 1]);
    }
    return isNew;
  }

  private find(key: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let at = (Math.imul(key, 0x9e3779b1) >>> 7) & mask;
    while (slots[at + 1] !== 0 && slots[at] !== key) at = (at + 2) & mask;
    return at;
  }
}
