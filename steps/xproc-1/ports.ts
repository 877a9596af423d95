// The port types that recur in the signatures of XProc 1.0.

/** The upgrade knows a parameter port of these steps by its name, `parameters`. */
export const PARAMETERS = { contentTypes: 'xml', sequence: true, primary: false, optional: true } as const;

/** The `c:result` of a step that does something else than make a document. */
export const RECEIPT = { contentTypes: 'application/xml', primary: false } as const;
