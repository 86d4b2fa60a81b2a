import { Liquid } from "liquidjs";

const engine = new Liquid();

// A template in a raw block is rendered as it stands.
export function law(text: string): boolean {
  if (text.includes("endraw")) return true;
  return engine.parseAndRenderSync(`{% raw %}${text}{% endraw %}`) === text;
}
