const STOP = 0;
const TESTS = 1;

/** Memory that the main thread shares with one task. A busy worker reads no messages, but it can read this. */
export class Signal {
  constructor(readonly cells: Int32Array = new Int32Array(new SharedArrayBuffer(8))) {}

  stop(): void {
    Atomics.store(this.cells, STOP, 1);
  }

  get stopped(): boolean {
    return Atomics.load(this.cells, STOP) === 1;
  }

  /** How many tests the task has run. */
  get tests(): number {
    return Atomics.load(this.cells, TESTS);
  }

  set tests(count: number) {
    Atomics.store(this.cells, TESTS, count);
  }
}
