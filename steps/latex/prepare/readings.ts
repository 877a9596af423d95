import {
  attributeOf,
  childElements,
  withAttribute,
  withChildren,
  type XmlElement,
} from '../../../engine/index.js';
import { isTei, rewriteTei, tei } from '../../../tei/tei.js';

/** Gives every `app` one `lem`, followed by its readings. */
export function normalizeEntries(text: XmlElement): XmlElement {
  return rewriteTei(text, {
    rdgGrp: (group, { children }) =>
      children(group).map((child) => (isTei(child, 'rdg') ? inheritType(child, group) : child)),
    app: (app, { copy }) => withLemma(copy(app)),
  });
}

function inheritType(reading: XmlElement, group: XmlElement): XmlElement {
  return withAttribute(reading, 'type', attributeOf(reading, 'type') ?? attributeOf(group, 'type'));
}

/** Without a `lem`, the first reading is the text, and the entry must say whose it is. */
function withLemma(app: XmlElement): XmlElement {
  const [lem, ...further] = childElements(app, 'lem');
  const [first] = childElements(app, 'rdg');
  const base = lem ?? first;
  const others = app.children
    .filter((child) => child !== base)
    .map((child) => (child.kind === 'element' && further.includes(child) ? renamed(child, 'rdg') : child));
  const entry = withChildren(app, [base ? renamed(base, 'lem') : tei('lem'), others]);
  return !lem && first ? withAttribute(entry, 'type', 'positive') : entry;
}

function renamed(element: XmlElement, local: string): XmlElement {
  return { ...element, name: { ...element.name, local } };
}

/** In a critical text a correction stands in the text, and what it corrects in the apparatus. */
export function correctionsAsEntries(text: XmlElement): XmlElement {
  return rewriteTei(text, {
    choice(choice, { copy, children }) {
      const [corr] = childElements(choice, 'corr');
      const [sic] = childElements(choice, 'sic');
      if (!corr || !sic || childElements(choice).length > 2) return copy(choice);
      const rejected = tei('rdg', {}, { ...sic, attributes: [], children: children(sic) });
      return withChildren(renamed(choice, 'app'), [tei('lem', {}, copy(corr)), rejected]);
    },
  });
}
