/** How Node and esbuild say that a package, rather than a file, is not there. */
const NOT_FOUND = /^(?:Cannot find (?:package|module)|Could not resolve) ["']((?:@[\w.-]+\/)?\w[\w.-]*)["'/]/;

/** The remedy for an error message that is about a missing npm package. */
export function installHelp(message: string): string | undefined {
  const name = NOT_FOUND.exec(message)?.[1];
  return (
    name && `run "npm install" in the project; if its package.json lacks the package, "npm install ${name}"`
  );
}
