import { encodePath, hasScheme, refuseEscape, resolvePath } from '../../model/uri.js';
import { atomic, stringOf, type Item, type Sequence } from '../../model/values.js';

/**
 * Joins the parts of a YAML path into a URI reference. The pipeline's own text and the folder that it starts with
 * are trusted. Anything else is a name, perhaps taken from a document, and cannot lead out of that folder.
 */
export function joinPath(parts: readonly (string | Sequence)[]): Sequence {
  const [first = '', ...rest] = parts;
  if (rest.length === 0 && typeof first !== 'string') {
    // A parameter stays as it is, since it may be one of the option's short names.
    return first.map((item) =>
      item.kind === 'atomic' && item.baseUri ? item : atomic('anyURI', startOf(item)),
    );
  }
  const start = typeof first === 'string' ? literalStart(first) : first.map(startOf).join('');
  const texts = rest.map((part) => (typeof part === 'string' ? part : part.map(stringOf).join(' ')));
  const firstName = rest.findIndex((part) => typeof part !== 'string');
  if (firstName >= 0) {
    const ownText = rest.slice(firstName).map((part) => (typeof part === 'string' ? part : '_'));
    const named = texts.slice(firstName).join('');
    if (climbs(named) > climbs(ownText.join(''))) refuseEscape(named);
  }
  const tail = encodePath(texts.join('')).replace(/\/{2,}/g, '/');
  // An empty first part must not turn the rest into an absolute path.
  return [
    atomic(
      'anyURI',
      start === '' && tail !== ''
        ? `./${tail}`
        : start.endsWith('/')
          ? start + tail.replace(/^\//, '')
          : start + tail,
    ),
  ];
}

function climbs(path: string): number {
  return path.split(/[\\/]/).filter((segment) => segment === '..').length;
}

function literalStart(text: string): string {
  if (/^(file:|pecia:|[a-z][a-z0-9+.-]+:\/\/)/i.test(text)) return text;
  if (/^[a-z]:[\\/]/i.test(text)) return resolvePath(text);
  return hasScheme(text) ? `./${encodePath(text)}` : encodePath(text);
}

function startOf(item: Item): string {
  if (item.kind === 'atomic' && item.baseUri) return resolvePath(item.value, item.baseUri);
  if (item.kind === 'atomic' && item.type === 'anyURI') return item.value;
  const text = stringOf(item) ?? '';
  if (item.kind !== 'node') return literalStart(text);
  refuseEscape(text);
  return `./${encodePath(text)}`;
}
