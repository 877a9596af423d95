// XPath Functions 3.1, 4.7, with the default decimal format. Outside a stylesheet, SaxonJS has no decimal format.

/** Prefix, integer part, fractional part, exponent and suffix of a sub-picture. */
const SUB_PICTURE = /^([^\d#.,]*)([#,]*[\d,]*)(?:\.([\d,]*[#,]*))?(?:e(\d+))?([^\d#.,]*)$/;

interface SubPicture {
  readonly prefix: string;
  readonly integer: string;
  readonly fraction: string;
  readonly exponent: string;
  readonly suffix: string;
}

/** `value` is the string value of a number. Gives undefined if the picture is not valid. */
export function formatNumber(value: string, picture: string): string | undefined {
  const parts = picture.split(';').map(readSubPicture);
  const [positive, negative] = parts;
  if (!positive || parts.length > 2 || parts.includes(undefined)) return undefined;
  if (value === 'NaN') return value;
  const chosen = value.startsWith('-')
    ? (negative ?? { ...positive, prefix: `-${positive.prefix}` })
    : positive;
  const magnitude = value.replace(/^-/, '');
  return chosen.prefix + (magnitude === 'INF' ? 'Infinity' : digitsOf(magnitude, chosen)) + chosen.suffix;
}

function readSubPicture(text: string): SubPicture | undefined {
  const [, prefix = '', integer = '', fraction = '', exponent = '', suffix = ''] =
    SUB_PICTURE.exec(text) ?? [];
  const scales = (text.match(/[%‰]/g)?.length ?? 0) + (exponent ? 1 : 0);
  const isValid =
    /[\d#]/.test(integer + fraction) && scales < 2 && !/,,|,\.|\.,/.test(`${integer}.${fraction}`);
  return isValid ? { prefix, integer, fraction, exponent, suffix } : undefined;
}

function digitsOf(magnitude: string, { prefix, integer, fraction, exponent, suffix }: SubPicture): string {
  const mandatory = count(integer, /\d/g);
  // The sizes are adjusted so that there is always a digit (4.7.4).
  const places = count(fraction, /[\d#]/g) || Number(exponent !== '' && mandatory === 0);
  const least = mandatory || Number(places === 0 || (exponent !== '' && integer !== ''));
  const leastPlaces = count(fraction, /\d/g) || Number(least === 0 || (places > 0 && fraction === ''));
  // The decimal point is moved in the text, so that no digit of a long decimal is lost.
  const [mantissa = '', written = '0'] = magnitude.split('E');
  const [, whole = '', zeros = ''] = /^0*(\d*)\.?(0*)/.exec(mantissa) ?? [];
  const size = (whole.length || -zeros.length) + Number(written);
  const power = exponent && /[1-9]/.test(mantissa) ? size - mandatory : 0;
  const scale = (prefix + suffix).includes('%') ? 2 : (prefix + suffix).includes('‰') ? 3 : 0;

  const [before = '', after = ''] = new Intl.NumberFormat('en', {
    useGrouping: false,
    roundingMode: 'halfEven',
    minimumFractionDigits: leastPlaces,
    maximumFractionDigits: places,
  })
    .format(`${mantissa}E${Number(written) + scale - power}` as `${number}`)
    .split('.');
  const left = reversed(
    grouped(reversed(before.replace(/^0/, '').padStart(least, '0')), reversed(integer), true),
  );
  const right = grouped(after, fraction, false);
  const tail =
    exponent && `e${power < 0 ? '-' : ''}${String(Math.abs(power)).padStart(exponent.length, '0')}`;
  return left + (right && `.${right}`) + tail;
}

/** Digits and picture both start at the decimal point. If it `repeats`, a regular grouping goes on beyond the picture. */
function grouped(digits: string, picture: string, repeats: boolean): string {
  const sizes = picture.split(',').map(({ length }) => length);
  const [first = 0] = sizes;
  const rest = sizes.pop() ?? 0;
  const isRegular = repeats && sizes.length > 0 && rest <= first && sizes.every((size) => size === first);
  const groups: string[] = [];
  for (let start = 0; start < digits.length;) {
    const size = sizes[groups.length] ?? (isRegular ? first : digits.length);
    groups.push(digits.slice(start, (start += size)));
  }
  return groups.join(',');
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function reversed(ascii: string): string {
  return ascii.split('').reverse().join('');
}
