// The port types that recur in the signatures of the standard steps.

export const ANY = { contentTypes: 'any' } as const;
export const ANY_SEQUENCE = { contentTypes: 'any', sequence: true } as const;
export const XML = { contentTypes: 'application/xml' } as const;
export const MARKUP = { contentTypes: 'xml html' } as const;
// `text` comes first, since it rules out `text/xml` and `text/html`.
export const MARKUP_OR_TEXT = { contentTypes: 'text xml html' } as const;
export const MARKUP_OR_TEXT_SEQUENCE = { contentTypes: 'text xml html', sequence: true } as const;
