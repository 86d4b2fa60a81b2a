import { DockerfileParser } from "dockerfile-ast";

// In any text, an instruction has ranges for its arguments if it has arguments.
export function law(text: string): boolean {
  return DockerfileParser.parse(text)
    .getInstructions()
    .every((each) => each.getArgumentsRanges().length > 0 || each.getArguments().length === 0);
}
