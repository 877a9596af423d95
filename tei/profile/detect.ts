import { attributeOf, childElements, walk, type XmlDocument, type XmlElement } from '../../engine/index.js';

/** The bundled profiles that a document can call for by itself. */
export type Project = 'lombardpress' | 'betamasaheft' | 'epidoc' | 'data-ignota';

/** What a schema's address or name holds. Beta maṣāḥǝft builds on EpiDoc, so it comes first. */
const SCHEMAS: readonly (readonly [Project, RegExp])[] = [
  ['lombardpress', /lombardpress|\blbp-|scta\.info/i],
  ['betamasaheft', /betamasaheft|betamesaheft/i],
  ['epidoc', /epidoc/i],
];

const LOMBARDPRESS_TYPE =
  /^(?:variation|correction|conjecture)-|^(?:deletion|substitution)-of-|^corr[A-Z]|^add\.sed\.del|^intextu$/;
const LOMBARDPRESS_DIVISION = /#(?:rationes-principales|determinatio|ad-rationes)|^include-?list$/i;

/** The project whose schema a document declares, or whose encoding it plainly shows. */
export function detectProject(document: XmlDocument): Project | undefined {
  const declarations = document.children.flatMap((node) => (node.kind === 'instruction' ? node.value : []));
  let shown: Project | undefined;
  walk(document, (node) => {
    if (node.kind !== 'element') return;
    if (node.name.local === 'schemaRef') declarations.push(...node.attributes.map(({ value }) => value));
    shown ??= projectShownBy(node);
  });
  const declared = SCHEMAS.find(([, pattern]) => declarations.some((each) => pattern.test(each)));
  return declared?.[0] ?? shown;
}

function projectShownBy(element: XmlElement): Project | undefined {
  switch (element.name.local) {
    case 'teiCorpus':
    case 'TEI':
      return attributeOf(element, 'type') === 'mss' ? 'betamasaheft' : undefined;
    case 'teiHeader':
      return attributeOf(element, 'xml:base')?.includes('//betamasaheft.eu') ? 'betamasaheft' : undefined;
    case 'rdg':
      return LOMBARDPRESS_TYPE.test(attributeOf(element, 'type') ?? '') ? 'lombardpress' : undefined;
    case 'quote':
      return attributeOf(element, 'source')?.includes('//scta.info/') ? 'lombardpress' : undefined;
    case 'div':
      if (LOMBARDPRESS_DIVISION.test(attributeOf(element, 'ana') ?? attributeOf(element, 'xml:id') ?? '')) {
        return 'lombardpress';
      }
      return attributeOf(element, 'type') === 'edition' && isInscription(element) ? 'epidoc' : undefined;
    case 'head':
      return /^chapter(?:Number|Title)$/.test(attributeOf(element, 'type') ?? '') ? 'data-ignota' : undefined;
    case 'milestone':
      return givesSetting(element) ? 'data-ignota' : undefined;
    default:
      return undefined;
  }
}

function givesSetting(milestone: XmlElement): boolean {
  const type = attributeOf(milestone, 'type') ?? '';
  return attributeOf(milestone, 'unit') === 'scene' && ['location', 'present', 'remote'].includes(type);
}

/** EpiDoc has the text in an `ab` of numbered lines, perhaps within parts. */
function isInscription(division: XmlElement): boolean {
  const hasLines = (ab: XmlElement): boolean => childElements(ab, 'lb').some((lb) => attributeOf(lb, 'n'));
  return childElements(division, 'ab').some(hasLines) || childElements(division, 'div').some(isInscription);
}
