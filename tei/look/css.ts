import { lookNamed, type Look } from './looks.js';

/** What some CSS from a document comes to. The CSS is data, so all that is not known to be harmless is dropped. */
export interface Style {
  readonly looks: readonly Look[];
  /** Safe declarations that no look stands for. */
  readonly css: readonly string[];
  /** The string of a `content` property. */
  readonly content?: string;
}

const SAFE_PROPERTY =
  /^(?:color|background-color|font-(?:size|family|weight|stretch)|(?:letter|word)-spacing|line-height|text-(?:indent|align|transform|emphasis(?:-style)?|decoration-(?:style|color))|(?:margin|padding|border)(?:-(?:left|right|top|bottom))?|writing-mode)$/;

/** Words, lengths and colours. No address, no other function, and no negative length that could cover the page. */
const SAFE_VALUE = /^(?:[\p{L}\p{N} #.,%'"]|(?<=\p{L})-|(?:rgb|hsl)a?\([\d\s.,%/]*\))+$/u;

export function readCss(declarations: string): Style {
  const looks: Look[] = [];
  const css: string[] = [];
  let content: string | undefined;
  for (const [, name = '', written = ''] of declarations.matchAll(
    /([\w-]+)\s*:\s*((?:"[^"]*"|'[^']*'|[^;"'])*)/g,
  )) {
    const [property, value] = [name.toLowerCase(), written.replace(/\s*!important/, '').trim()];
    const own = looksOf(property, value.toLowerCase());
    looks.push(...own);
    if (property === 'content') content = unquoted(value);
    const saysMore = own.length === 0 || property === 'font-size';
    if (saysMore && SAFE_PROPERTY.test(property) && SAFE_VALUE.test(value)) css.push(`${property}:${value}`);
  }
  return { looks, css, content };
}

function looksOf(property: string, value: string): Look[] {
  switch (property) {
    case 'font-weight':
      return value.startsWith('bold') || Number(value) >= 600 ? ['bold'] : [];
    case 'font-size':
      return sizeOf(value);
    case 'font-family':
      return named(value.split(/\s*,\s*/).filter((family) => /^(?:sans-serif|monospace)$/.test(family)));
    case 'letter-spacing':
      return Number.parseFloat(value) > 0 ? ['spaced'] : [];
    case 'text-decoration':
    case 'text-decoration-line':
      return value.includes('double') && value.includes('underline')
        ? ['double-underline']
        : named(wordsIn(value));
    case 'font-style':
      return named([value]);
    case 'font-variant':
    case 'font-variant-caps':
    case 'text-transform':
    case 'text-align':
    case 'vertical-align':
    case 'color':
      return named(wordsIn(value));
    default:
      return [];
  }
}

function wordsIn(value: string): string[] {
  return value.split(' ').filter((word) => word !== 'none' && word !== 'normal');
}

function named(words: readonly string[]): Look[] {
  return words.flatMap((word) => lookNamed(word) ?? []);
}

function sizeOf(value: string): Look[] {
  const [, number, unit] = /^([\d.]+)(%|r?em)$/.exec(value) ?? [];
  if (number === undefined) return named([value]);
  const factor = Number(number) / (unit === '%' ? 100 : 1);
  if (factor === 1) return [];
  return [factor > 1 ? 'larger' : 'smaller'];
}

function unquoted(value: string): string | undefined {
  const text = /^(["'])(.*)\1$/s.exec(value)?.[2];
  return text?.replace(/\\([\da-f]{2,5}) ?/gi, (_, hex: string) =>
    String.fromCodePoint(Math.max(Number.parseInt(hex, 16), 0x20)),
  );
}
