import {
  attributeOf,
  childElements,
  defineStep,
  descendants,
  normalizeSpace,
  textOf,
  tokensOf,
  withAttribute,
  z,
  type XmlDocument,
  type XmlElement,
} from '../../engine/public.js';
import { isTei, rewriteTei, tei } from '../../tei/index.js';
import { isNcName } from '../toolkit.js';
import { Ids } from './ids.js';
import { siglumOf } from './pointers.js';
import { adopt, editAt, FILE_DESC, requireTei } from './skeleton.js';

/** What `@wit` may point at (TEI Guidelines, "The Witness List"). */
const WITNESSES = 'witness listWit msDesc msPart msFrag object handNote bibl biblStruct biblFull'.split(' ');

export const declareWitnesses = defineStep({
  name: 'declare-witnesses',
  description: 'Adds to the witness list each siglum that the text cites and the header does not declare',
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: z.object({
    loci: z.boolean().default(false).describe('The target of a locus is a witness too, not a page'),
  }),
  run({ source }, { loci }) {
    const attributeFor = (element: XmlElement): string =>
      loci && isTei(element, 'locus') ? 'target' : 'wit';
    const pointersOf = (element: XmlElement): string[] =>
      tokensOf(attributeOf(element, attributeFor(element)));
    const document = requireTei(source);
    const ids = new Ids(document);
    const idsBySiglum = declaredSigla(ids);
    const cited = descendants(document)
      .flatMap(pointersOf)
      .filter((pointer) => pointer.startsWith('#'));
    const missing = [...new Set(cited.map(siglumOf))].filter((siglum) => !idsBySiglum.has(siglum)).sort();
    const witnesses = missing.map((siglum) => {
      const id = ids.make(isNcName(siglum) && !ids.has(siglum) ? siglum : idFor(siglum));
      idsBySiglum.set(siglum, id);
      // Where a siglum cannot be an id, or is that of a line, the witness has to spell it out.
      return tei(
        'witness',
        { 'xml:id': id },
        id === siglum ? siglum : tei('abbr', { type: 'siglum' }, siglum),
      );
    });
    const resolved = rewriteTei(document, {
      '*'(element, { copy }) {
        const pointers = pointersOf(element);
        const targets = pointers.map((pointer) =>
          pointer.startsWith('#') ? `#${idsBySiglum.get(siglumOf(pointer)) ?? ''}` : pointer,
        );
        const isChanged = targets.some((target, index) => target !== pointers[index]);
        return copy(isChanged ? withAttribute(element, attributeFor(element), targets.join(' ')) : element);
      },
    });
    return { result: witnesses.length > 0 ? withWitnesses(resolved, witnesses) : resolved };
  },
});

/** A witness is known by its id, and by its `@n` or the siglum that it spells out. */
function declaredSigla({ elements }: Ids): Map<string, string> {
  const witnesses = [...elements].filter(([, element]) => isTei(element, ...WITNESSES));
  const spelled = witnesses.flatMap(([id, witness]) => {
    const sign = descendants(witness).find((each) =>
      /^(siglum|sigil)$/.test(attributeOf(each, 'type') ?? ''),
    );
    const siglum = sign ? normalizeSpace(textOf(sign)) : attributeOf(witness, 'n');
    return siglum && !isTei(witness, 'listWit') ? [[siglum.normalize(), id] as const] : [];
  });
  return new Map([...spelled, ...witnesses.map(([id]) => [id, id] as const)]);
}

function idFor(siglum: string): string {
  return `wit-${siglum.replace(/[^A-Za-z0-9]/gu, (sign) => (isNcName(`_${sign}`) ? sign : '_'))}`;
}

function withWitnesses(document: XmlDocument, witnesses: readonly XmlElement[]): XmlDocument {
  const [list] = descendants(document, 'listWit');
  if (list) {
    return rewriteTei(document, {
      listWit: (each, { ancestors }) => (each === list ? adopt(each, ancestors.length, witnesses) : each),
    });
  }
  const created = tei('listWit', {}, witnesses);
  // A sourceDesc holds either paragraphs or lists, but there may be a second one.
  const [description] = descendants(document, 'sourceDesc');
  const isProse = description && childElements(description).some((child) => isTei(child, 'p', 'ab'));
  return isProse
    ? editAt(document, FILE_DESC, (file, depth) => adopt(file, depth, [tei('sourceDesc', {}, created)]))
    : editAt(document, [...FILE_DESC, 'sourceDesc'], (sources, depth) => adopt(sources, depth, [created]));
}
