import { tokensOf } from '../xml/whitespace.js';

// XML Schema's lexical forms that both the syntax and the steps read. Each reader gives undefined for another text.

const SECONDS = /^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const DURATION = /^P(?=.)(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;

/** A length of time that is not negative: a number of seconds, or an `xs:dayTimeDuration`. */
export function parseSeconds(text: string): number | undefined {
  if (SECONDS.test(text.trim())) return Number(text);
  const parts = DURATION.exec(text.trim()) ?? undefined;
  return (
    parts && [86_400, 3600, 60, 1].reduce((sum, unit, index) => sum + unit * Number(parts[index + 1] ?? 0), 0)
  );
}

/** `Buffer.from` alone would skip what is not base64. */
export function parseBase64(text: string): Uint8Array | undefined {
  const digits = tokensOf(text).join('');
  return digits.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(digits)
    ? Buffer.from(digits, 'base64')
    : undefined;
}
