// The names of the files that separate writes and merge reads.

/** Escapes what a file system refuses, and what has a meaning in these names, as a URI would. */
export function escapeName(name: string): string {
  return name.replace(/[\p{Cc}/\\:*?"<>|%~_]|^\./gu, (character) =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}

export function unescapeName(name: string): string {
  return name.replace(/(?:%[0-9A-F]{2})+/g, (escapes) =>
    Buffer.from(escapes.replaceAll('%', ''), 'hex').toString(),
  );
}

/** Gives a function that adds `~2`, `~3`… to a name that it has seen, in whatever letter case. */
export function distinctNames(): (name: string) => string {
  const seen = new Map<string, number>();
  return (name) => {
    const count = (seen.get(name.toLowerCase()) ?? 0) + 1;
    seen.set(name.toLowerCase(), count);
    return count === 1 ? name : `${name}~${count}`;
  };
}

/** A file's name without its extension, and without what made it distinct. */
export function stemOf(name: string): string {
  return name.replace(/\.[^.]*$/, '').replace(/~\d+$/, '');
}
