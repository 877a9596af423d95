import { PeciaError, type Problem } from '../diagnostics/problem.js';
import type { Reader } from '../model/context.js';
import { fileName } from '../model/uri.js';
import { isSpecName } from './read/read-spec.js';

/** Notepad adds `.txt` to a name, and Windows hides it. */
const MAY_BE_SPEC = /\.(ya?ml|spec)(\.txt)?$/i;
const SPEC_KEY = /^(scenarios|expect):/m;

/** A warning for a file that holds scenarios, but that its name keeps from being run. */
export function misnamedSpec(uri: string, reader: Reader): Problem | undefined {
  const name = fileName(uri);
  if (isSpecName(name) || !MAY_BE_SPEC.test(name) || !holdsScenarios(uri, reader)) return undefined;
  const stem = name.replace(MAY_BE_SPEC, '').replace(/[._-](spec|test)s?$/i, '');
  return {
    code: 'unused-spec',
    message: 'this file looks like a spec, but is not run under this name',
    location: { uri },
    help: `call it ${stem}.spec.yaml`,
  };
}

export function emptySpec(uri: string): Problem {
  return {
    code: 'unused-spec',
    message: 'this spec expects nothing, so it is not run',
    location: { uri },
    help: 'give it an "expect", or "scenarios" that have one',
  };
}

function holdsScenarios(uri: string, reader: Reader): boolean {
  try {
    return SPEC_KEY.test(reader.readText(uri));
  } catch (error) {
    if (error instanceof PeciaError) return false;
    throw error;
  }
}
