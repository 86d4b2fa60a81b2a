// A runner numbers the snapshots of a test as they come. In a property, each input must be compared with the same ones.

interface Match {
  readonly testName: string;
  readonly isInline?: boolean | undefined;
  /** This is for a snapshot that has a file to itself. */
  readonly rawSnapshot?: { readonly file: string; content?: string | undefined } | undefined;
}

/** vitest and jest have these members in common. */
export interface SnapshotState {
  match(options: Match): unknown;
  readonly _counters: Map<string, number>;
  readonly _rawSnapshots?: readonly { readonly file: string; readonly snapshot: string }[];
  _updateSnapshot: string;
}

export class Snapshots {
  /** For each name, this is the runner's count before the property began. */
  private readonly before = new Map<string, number>();
  private readonly met = new Set<string>();

  constructor(private readonly state: SnapshotState) {
    const { match } = state;
    state.match = (options) => {
      const { testName, isInline, rawSnapshot } = options;
      const count = state._counters.get(testName) ?? 0;
      if (!this.before.has(testName)) this.before.set(testName, count);
      const key = rawSnapshot?.file ?? `${testName} ${count}`;
      // The runner itself sees to it that an inline snapshot has one value.
      if (isInline || this.met.size < this.met.add(key).size) return match.call(state, options);
      // Only the first input to reach a snapshot may write it.
      const written = state._rawSnapshots?.find(({ file }) => file === rawSnapshot?.file);
      if (rawSnapshot && written) rawSnapshot.content = written.snapshot;
      const mode = state._updateSnapshot;
      state._updateSnapshot = "none";
      try {
        return match.call(state, options);
      } finally {
        state._updateSnapshot = mode;
      }
    };
  }

  /** This is called before each call of the body. */
  rewind(): void {
    for (const [name, count] of this.before) this.state._counters.set(name, count);
  }

  end(): void {
    Reflect.deleteProperty(this.state, "match");
  }
}
