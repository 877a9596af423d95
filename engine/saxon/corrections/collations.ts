const SAXON_COLLATION = 'http://saxon.sf.net/collation?';
const UNICODE_COLLATION = 'http://www.w3.org/2013/collation/UCA?';

export const CODEPOINT_COLLATION = 'http://www.w3.org/2005/xpath-functions/collation/codepoint';

/** Saxon's keywords that SaxonJS passes over, and the standard ones of their meaning. Later ones win. */
const KEYWORDS = new Map([
  ['ignore-width=yes', 'strength=tertiary'],
  ['ignore-case=yes', 'strength=secondary'],
  ['ignore-modifiers=yes', 'strength=primary'],
  ['alphanumeric=yes', 'numeric=yes'],
  ['case-order=upper-first', 'caseFirst=upper'],
  ['case-order=lower-first', 'caseFirst=lower'],
]);

/** One of Saxon's own collation URIs as a standard one (XPath Functions 3.1, 5.3.3). Any other text stays. */
export function standardCollation(uri: string): string {
  if (!uri.startsWith(SAXON_COLLATION)) return uri;
  const given = uri.slice(SAXON_COLLATION.length).split(/[;&]/);
  const translated = [...KEYWORDS].filter(([saxon]) => given.includes(saxon)).map(([, standard]) => standard);
  if (translated.length === 0) return uri;
  const kept = given.filter((keyword) => /^(lang|strength)=/.test(keyword));
  const byName = new Map([...translated, ...kept].map((keyword) => [keyword.split('=')[0], keyword]));
  return UNICODE_COLLATION + [...byName.values()].join(';');
}
