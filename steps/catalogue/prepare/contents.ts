import { attributeOf, type XmlContent, type XmlElement } from '../../../engine/public.js';
import { isTei, rewriteTei } from '../../../tei/index.js';
import { parseRef } from './authority.js';
import { cat, select } from './markup.js';
import type { Settings } from './settings.js';

/** The children of an item that no switch governs. All others but `incipit` and `explicit` count as notes. */
const ITEM_CORE = ['locus', 'locusGrp', 'author', 'title', 'textLang', 'msItem', 'msItemStruct', 'p'];

/** The items that the settings leave, and the colophons, which are listed after them. */
export function arrangeContents(unit: XmlElement, settings: Settings): XmlContent {
  const colophons: XmlElement[] = [];
  const isOn = (detail: string): boolean => {
    const name = detail === 'incipit' || detail === 'explicit' ? detail : 'note';
    return ITEM_CORE.includes(detail) || settings.contentsStructure.includes(name);
  };
  const contents = select(unit, 'msContents').map((msContents) =>
    rewriteTei(msContents, {
      colophon(colophon) {
        colophons.push(colophon);
        return undefined;
      },
      '*'(element, { ancestors, parent, copy }) {
        if (!isItem(element)) return isItem(parent) && !isOn(element.name.local) ? undefined : copy(element);
        if (isExcepted(element, settings.contentsExceptions)) return undefined;
        // An item too deep to print is still visited, since its colophon speaks of the whole manuscript.
        const item = copy(element);
        return ancestors.filter(isItem).length < settings.levelsOfContents && item;
      },
    }),
  );
  return [
    contents.length > 0 && cat('contents', [], contents),
    colophons.length > 0 && cat('colophons', [], colophons),
  ];
}

function isItem(element: XmlElement | undefined): boolean {
  return isTei(element, 'msItem', 'msItemStruct');
}

function isExcepted(item: XmlElement, exceptions: ReadonlySet<string>): boolean {
  const refs = select(item, 'title').flatMap((title) => attributeOf(title, 'ref') ?? []);
  const ids = [attributeOf(item, 'xml:id') ?? '', ...refs, ...refs.map((ref) => parseRef(ref).id)];
  return ids.some((id) => exceptions.has(id));
}
