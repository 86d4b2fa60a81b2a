import type { Input } from "../anatomy.js";
import { Random } from "../random.js";
import type { Subject } from "../subject.js";
import { Drawer } from "../values/drawer.js";

const TRIES = 200;

/** For each argument, whether some other value in its place was seen not to fail. */
export function whichMatter(subject: Subject, input: Input, fails: (input: Input) => boolean): boolean[] {
  const drawer = new Drawer(subject, new Random(""));
  const { integers } = subject.anatomy(input);
  return subject.shapes.map((shape, at) => {
    for (let tries = 0; tries < TRIES; tries++) {
      drawer.begin(8, tries % 2 === 0 ? integers : []);
      const twins = input.filter((_, other) => subject.shapes[other] === shape);
      if (!fails(input.with(at, twins[tries] ?? drawer.value(shape, drawer.random.scaled(12))))) return true;
    }
    return false;
  });
}
