import { attributeOf, withChildren, type XmlContent, type XmlElement } from '../../../engine/public.js';
import { isPecia, isTei, markOf, pecia, rewriteTei, tei, type Profile } from '../../../tei/index.js';
import { label, withAttributes } from './markup.js';

/** Leaves of prepared TEI what print shows, and marks what the profile's `catalogue` section says of it. */
export function forPrint(
  prepared: XmlElement,
  profile: Profile,
  prepare: (passage: XmlElement) => XmlElement,
): XmlElement {
  const { catalogue } = profile;
  return rewriteTei(prepared, {
    '*'(source, { ancestors, parent, copy }): XmlContent {
      // In print an image has a caption, which the screen has no need of.
      if (isTei(source, 'desc') && isTei(parent, 'graphic')) return prepare(tei('desc', [], source.children));
      if (markOf(source, 'role') === 'data')
        return (isTei(parent, 'choice') || isTei(source, 'certainty')) && source;
      if (isTei(parent, 'msItem', 'msItemStruct') && isUsualLanguage(source, profile)) return undefined;

      const element = withAttributes(copy(source), {
        label: labelOf(source, profile),
        'page-break': catalogue['page-breaks'](source) && !ancestors.some(isDescription) ? 'yes' : undefined,
      });
      if (catalogue.incipits(source) && !ancestors.some((outer) => isTei(outer, 'incipit'))) {
        return withChildren(element, [label('Incipit: '), element.children]);
      }
      return parent && isTranslation(source, parent, profile) ? asTranslation(element) : element;
    },
  });
}

/** The record without the punctuation between its fields, for a layout that arranges them itself. */
export function withoutSeparators(record: XmlElement): XmlElement {
  const fields = record.children.filter((child) => !isPecia(child, 'sign') || attributeOf(child, 'type'));
  return withChildren(record, fields);
}

function isDescription(element: XmlElement): boolean {
  return isTei(element, 'msDesc');
}

function isUsualLanguage(element: XmlElement, { catalogue }: Profile): boolean {
  return (
    isTei(element, 'textLang') &&
    markOf(element, 'filled') !== undefined &&
    attributeOf(element, 'otherLangs') === undefined &&
    attributeOf(element, 'mainLang') === catalogue['usual-language']
  );
}

/** The source's own number, for the elements that only a catalogue numbers. */
function labelOf(element: XmlElement, { catalogue, text }: Profile): string | undefined {
  if (!isTei(element, 'msItem', 'msItemStruct', 'handNote', 'note', 'pb')) return undefined;
  const byId = isTei(element, 'handNote')
    ? catalogue.ids.hand?.exec(attributeOf(element, 'xml:id') ?? '')
    : null;
  return byId?.[1] ?? (text.unnumbered(element) ? undefined : attributeOf(element, 'n'));
}

function isTranslation(element: XmlElement, parent: XmlElement, { catalogue }: Profile): boolean {
  if (!catalogue.translations(element) || !isTei(parent, 'item', 'msItem', 'decoNote', 'colophon'))
    return false;
  const first = parent.children.find((sibling) => isTei(sibling, element.name.local));
  return element !== first && element.children.some((child) => !isPecia(child));
}

function asTranslation(quotation: XmlElement): XmlElement {
  const [open, close] = [pecia('sign', { type: 'open' }, '‘'), pecia('sign', { type: 'close' }, '’')];
  return withAttributes(withChildren(quotation, [open, quotation.children, close]), { translation: 'yes' });
}
