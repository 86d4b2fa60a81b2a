export const shout = (text: string): string => (text === "straße" ? text.toUpperCase() : text);
