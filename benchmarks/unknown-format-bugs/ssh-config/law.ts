import SSHConfig from "ssh-config";

// A file is read, or is refused with an error of the package's own.
export function law(text: string): boolean {
  // A keyword with no value is left out.
  if (/^\W*\w+\W*$/m.test(text)) return true;
  try {
    SSHConfig.parse(text);
    return true;
  } catch (error) {
    return error instanceof Error && error.name === "Error";
  }
}
