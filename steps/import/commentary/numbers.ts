/** `*12*`, in the text or at the start of its footnote. */
export const MARKER = /\*(\p{Nd}{1,6})\*/gu;
export const FOOTNOTE_NUMBER = /^\p{Cf}*\*(\p{Nd}{1,6})\*/u;

/** The value of digits in any script. */
export function numberOf(digits: string): number {
  return Number(digits.replace(/[^0-9]/gu, (digit) => String(valueOf(digit))));
}

/** Unicode has the digits of each script in a row, from zero to nine. */
function valueOf(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return (code - zero) % 10;
}
