import { PeciaError, type Location, type Problem } from '../diagnostics/problem.js';
import { fromExpandedName, NS } from '../xml/names.js';
import { BLANK } from './names.js';
import type { SaxonError } from './saxon-js.js';

/** Says only that a function written in JavaScript failed. */
export const HOST_FAILURE = 'SXJS0007';

/** A W3C error code, such as `XPTY0004`, as the fields of a problem. */
export function xpathCode(local: string): Pick<Problem, 'code' | 'codeNamespace'> {
  return { code: `err:${local}`, codeNamespace: NS.xqtErrors };
}

/** Reads a code as SaxonJS writes it: `XPTY0004` or `Q{uri}local`. */
export function codeOf(written: string): Pick<Problem, 'code' | 'codeNamespace'> {
  if (!written.startsWith('Q{')) return xpathCode(written);
  const { namespace, local } = fromExpandedName(written);
  if (namespace === NS.xqtErrors) return xpathCode(local);
  if (namespace === NS.err) return { code: `err:${local}` };
  return namespace === NS.pecia ? { code: local } : { code: local, codeNamespace: namespace };
}

/** Spells the names in a message of SaxonJS as their author would. */
export function plainMessage(message: string): string {
  return message
    .replace(/Q\{(http:\/\/www\.w3\.org\/2005\/xpath-functions)?\}/g, '')
    .replaceAll(BLANK, ' ')
    .replace(/^[A-Z](?=[a-z]* )/, (initial) => initial.toLowerCase())
    .trim();
}

/** What SaxonJS threw, as a problem at `location`. `cause` is the last error that our own code gave it. */
export function explain(error: unknown, location: Location | undefined, cause?: PeciaError): PeciaError {
  if (error instanceof PeciaError) return error;
  const { code, message } = error as SaxonError;
  const written = typeof code === 'object' ? `Q{${code.getURI()}}${code.local}` : (code ?? 'FOER0000');
  if (message.includes('Maximum call stack size')) {
    return new PeciaError({
      code: 'limit-exceeded',
      message: 'templates or functions call one another too deeply',
      location,
      help: 'look for a recursion without an end; for a long sequence, use xsl:iterate or fold-left()',
    });
  }
  if (cause && written.endsWith(HOST_FAILURE)) {
    return new PeciaError({ ...cause.problem, location: cause.problem.location ?? location });
  }
  if (cause && /FO(DC|UT)\d+$/.test(written)) {
    const { message, help, location: inFile } = cause.problem;
    const related = inFile?.line ? [{ message: 'has the fault', location: inFile }] : undefined;
    return new PeciaError({ ...codeOf(written), message, location, help, related });
  }
  const identity = codeOf(written);
  const isAuthored = identity.codeNamespace !== NS.xqtErrors || identity.code === 'err:FOER0000';
  return new PeciaError({ ...identity, message: isAuthored ? message : plainMessage(message), location });
}
