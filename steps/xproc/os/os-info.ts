import * as os from 'node:os';
import * as path from 'node:path';
import { defineStep, Document, NS } from '../../../engine/index.js';
import { XML } from '../ports.js';
import { stepElement } from '../vocabulary.js';

export const osInfo = defineStep({
  name: 'os-info',
  namespace: NS.p,
  description: 'Describes the operating system and its environment variables in a c:result',
  outputs: { result: XML },
  run(_, __, context) {
    context.volatile();
    const attributes = {
      'file-separator': path.sep,
      'path-separator': path.delimiter,
      'os-architecture': os.machine(),
      'os-name': os.type(),
      'os-version': os.release(),
      cwd: process.cwd(),
      'user-name': userName(),
      'user-home': os.homedir(),
    };
    const variables = Object.keys(process.env)
      .sort()
      .map((name) => stepElement('environment', { name, value: process.env[name] }));
    return { result: Document.xml(stepElement('result', attributes, variables)) };
  },
});

/** A user of a container may have no name. */
function userName(): string {
  try {
    return os.userInfo().username;
  } catch {
    return '';
  }
}
