/** Stirs a word into a 32-bit hash. */
export function mix(hash: number, word: number): number {
  const stirred = Math.imul(hash ^ word, 0x9e3779b1);
  return (Math.imul(stirred ^ (stirred >>> 15), 0x85ebca6b) + 0x165667b1) | 0;
}

export function hashText(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

/** This seeded source of randomness is the small fast counting generator, sfc32. */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: string) {
    this.state.set([0, 1, 2].map((lane) => hashText(`${lane}:${seed}`)));
    for (let round = 0; round < 12; round++) this.word();
  }

  word(): number {
    const { state } = this;
    const c = state[2];
    const word = (state[0] + state[1] + ++state[3]) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + word;
    return word;
  }

  /** Gives a number that is at least 0, and below 1. */
  fraction(): number {
    return (this.word() >>> 0) / 2 ** 32;
  }

  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }

  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  /** Gives an integer from 0 to `high`, with each order of magnitude as likely as another. */
  scaled(high: number): number {
    return Math.floor((high + 2) ** this.fraction()) - 1;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** At least one weight must be positive. */
  weighted<T>(items: readonly T[], weightOf: (item: T) => number): T {
    let chosen = items[0];
    let total = 0;
    for (const item of items) {
      const weight = weightOf(item);
      total += weight;
      if (weight > 0 && this.fraction() * total < weight) chosen = item;
    }
    return chosen;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = items.slice();
    for (let end = result.length - 1; end > 0; end--) {
      const other = this.below(end + 1);
      [result[end], result[other]] = [result[other], result[end]];
    }
    return result;
  }
}
