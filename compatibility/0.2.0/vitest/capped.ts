export const capped = (n: number): number => Math.min(n, 10);
