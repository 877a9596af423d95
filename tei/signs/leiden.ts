import {
  attributeOf,
  isWhitespace,
  rewrite,
  textOf,
  walk,
  type XmlElement,
  type XmlNode,
  type XmlParent,
} from '../../engine/index.js';
import { isGenerated, isPecia } from '../text/generated.js';
import { markOf, withMarks } from '../text/marks.js';
import { plainLine } from '../text/plain-text.js';

// What the Leiden system does that no pair of signs can say (EpiDoc Guidelines, "Transcription").

/** Puts a dot under each letter of an `unclear`. The plain text has the letters alone. */
export function withUnderdots(unclear: XmlElement): XmlElement {
  const dotted = rewrite(
    unclear,
    {
      '*': (element, { copy }) => (isGenerated(element) || markOf(element, 'role') ? element : copy(element)),
    },
    { text: ({ value }) => value.replace(/[\p{L}\p{N}]\p{M}*/gu, '$&\u0323') },
  );
  return withMarks(dotted, { wording: plainLine(unclear) });
}

/** One lacuna has one pair of brackets, however it is encoded: `[ab] [...]` becomes `[ab ...]`. */
export function mergeBrackets<Root extends XmlParent>(root: Root): Root {
  const needless = new Set<XmlNode>();
  let closing: XmlNode | undefined;
  walk(root, (node) => {
    if (node.kind === 'text' && !isWhitespace(node.value)) closing = undefined;
    if (node.kind !== 'element' || markOf(node, 'role') === 'data') return false;
    if (markOf(node, 'role') ?? markOf(node, 'line')) closing = undefined;
    if (!isPecia(node, 'sign')) return true;
    const bracket = `${attributeOf(node, 'type') ?? ''} ${textOf(node)}`;
    if (closing && bracket === 'open [') needless.add(closing).add(node);
    closing = bracket === 'close ]' ? node : undefined;
    return false;
  });
  if (needless.size === 0) return root;
  return rewrite(root, { sign: (sign) => !needless.has(sign) && sign });
}
