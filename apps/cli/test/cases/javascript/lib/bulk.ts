export const largest = (xs: number[]): number => Math.max(0, ...xs);

export const storedLength = (text: string): number => Uint16Array.of(text.length)[0];
