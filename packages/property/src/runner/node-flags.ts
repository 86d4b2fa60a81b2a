// The flags of Node's that a replay command needs. From Node 24, a test's process is also given dozens of defaults.
const WITH_VALUE =
  /^(?:-r|-C|--(?:import|require|conditions|(?:experimental-)?loader|env-file(?:-if-exists)?))(?:=|$)/;
const SWITCH =
  /^--(?:enable-source-maps|expose[-_]gc|preserve-symlinks|(?:no-)?(?:experimental-)?(?:strip-types|transform-types|vm-modules|test-module-mocks|require-module|detect-module))$/;

/** Each is one word. A package's script may have set `NODE_OPTIONS`, which the shell that replays a failure then lacks. */
export function nodeFlags(options = process.env.NODE_OPTIONS ?? "", execArgv = process.execArgv): string[] {
  const inOptions = options.match(/(?:[^\s"]|"[^"]*")+/g) ?? [];
  const words = [...inOptions.map((word) => word.replaceAll('"', "")), ...execArgv];
  const flags = words.flatMap((word, at) => {
    if (!WITH_VALUE.test(word)) return SWITCH.test(word) ? [word] : [];
    const long = word.replace(/^-r$/, "--require").replace(/^-C$/, "--conditions");
    return [word.includes("=") ? word : `${long}=${words[at + 1]}`];
  });
  return [...new Set(flags)];
}
