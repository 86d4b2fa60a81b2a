export type Colours = Readonly<
  Record<"bold" | "dim" | "red" | "green" | "yellow" | "cyan", (text: string) => string>
>;

export interface Style {
  readonly width: number;
  readonly colours: Colours;
}

/** For a report that goes to no terminal of pun's own. */
export const PLAIN: Style = {
  width: 100,
  colours: { bold: String, dim: String, red: String, green: String, yellow: String, cyan: String },
};
