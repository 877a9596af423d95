/** Whether XPath source names a function whose result depends on the clock, chance or the machine. */
export function isVolatile(source: string): boolean {
  return /(current-(dateTime|date|time)|random-number-generator|implicit-timezone|environment-variables?)\s*[(#]/.test(
    source,
  );
}
