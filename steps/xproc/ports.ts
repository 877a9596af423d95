// The port types that recur in the signatures of the standard steps.

export const ANY = { contentTypes: 'any' } as const;
export const ANY_SEQUENCE = { contentTypes: 'any', sequence: true } as const;
export const XML = { contentTypes: 'application/xml' } as const;
export const MARKUP = { contentTypes: 'xml html' } as const;
export const MARKUP_OR_TEXT = { contentTypes: 'xml html text' } as const;
export const MARKUP_OR_TEXT_SEQUENCE = { contentTypes: 'xml html text', sequence: true } as const;
