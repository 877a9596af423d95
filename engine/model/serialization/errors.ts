import { PeciaError, type Location } from '../../diagnostics/problem.js';
import { NS } from '../../xml/names.js';

/** An error that XSLT and XQuery Serialization 3.1 names, such as `SERE0008`. */
export function serializationError(
  code: string,
  message: string,
  help?: string,
  location?: Location,
): PeciaError {
  return new PeciaError({ code: `err:${code}`, codeNamespace: NS.xqtErrors, message, help, location });
}

/** XProc has one code for all parameters, and combinations of them, that are not allowed. */
export function parameterError(message: string, help?: string): PeciaError {
  return new PeciaError({ code: 'err:XD0020', message, help });
}
