// Pages are scanned as the text that is stored, which is many times faster than parsing them again. That is
// sound because a serializer wrote them: every value stands in double quotes, and text has no bare "<".

/** A start tag; its attributes are group 1. */
export const START_TAG = /<[a-z][^\s>]*((?: [^\s=>]+(?:="[^"]*")?)*)>/g;

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', quot: '"', lt: '<', gt: '>' };

/** The value of an attribute among those of a start tag. */
export function valueIn(attributes: string, name: string): string | undefined {
  const start = attributes.indexOf(` ${name}="`);
  if (start < 0) return undefined;
  const from = start + name.length + 3;
  const value = attributes.slice(from, attributes.indexOf('"', from));
  return value.includes('&')
    ? value.replace(/&(\w+);/g, (all, entity: string) => ENTITIES[entity] ?? all)
    : value;
}
