export const heapUsed = (): number => process.memoryUsage().heapUsed;
