import { functionKey, type Call } from '../model/xpath-syntax/calls.js';

const VOLATILE = new Set([
  ...['current-dateTime', 'current-date', 'current-time', 'implicit-timezone', 'random-number-generator'],
  ...['environment-variable', 'available-environment-variables'],
]);

/** Whether the result of a call depends on the clock, chance or the machine. */
export function isVolatile(call: Call): boolean {
  return VOLATILE.has(functionKey(call));
}
