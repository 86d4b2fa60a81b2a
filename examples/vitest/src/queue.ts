/** A queue in a ring of slots, which doubles when it is full. */
export class Queue<T> {
  private slots: (T | undefined)[] = new Array(4);
  private head = 0;
  private count = 0;

  push(item: T): number {
    if (this.count === this.slots.length) this.grow();
    this.slots[(this.head + this.count) % this.slots.length] = item;
    return ++this.count;
  }

  shift(): T | undefined {
    if (this.count === 0) return undefined;
    const item = this.slots[this.head];
    this.head = (this.head + 1) % this.slots.length;
    this.count--;
    return item;
  }

  private grow(): void {
    const { slots, head } = this;
    this.slots = [...slots.slice(head), ...slots.slice(0, head), ...new Array(slots.length)];
    this.head = 0;
  }
}
