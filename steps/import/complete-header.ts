import {
  attributeOf,
  childElements,
  defineStep,
  descendants,
  isWhitespace,
  normalizeSpace,
  textOf,
  tokensOf,
  withChildren,
  z,
  type XmlDocument,
  type XmlElement,
} from '../../engine/public.js';
import { isTei, RunningText, tei } from '../../tei/index.js';
import { hasDescendant } from '../toolkit.js';
import { Ids } from './ids.js';
import { EDITOR, EDITOR_ID } from './pointers.js';
import { adopt, editAt, FILE_DESC, isVacant, requireTei, withoutVacancies, type Edit } from './skeleton.js';

const INCIPIT_WORDS = 8;
const UNTITLED = 'Untitled';

export const completeHeader = defineStep({
  name: 'complete-header',
  description:
    'Supplies what the header of an imported text lacks: title, editor, source and kind of apparatus',
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: z.object({
    title: z.string().optional().describe("The title; by default the header's, or else from the text"),
    editor: z.string().optional().describe('The name of the editor, at whom resp="#EDT" points'),
  }),
  run({ source }, { title, editor }) {
    let document = requireTei(source);
    document = editAt(document, [...FILE_DESC, 'titleStmt', 'title'], (old) =>
      title || isWhitespace(textOf(old)) ? withChildren(old, title || titleOf(document)) : old,
    );
    document = editAt(document, [...FILE_DESC, 'publicationStmt'], orElse(tei('p', {}, 'Unpublished')));
    document = editAt(
      document,
      [...FILE_DESC, 'sourceDesc'],
      orElse(tei('bibl', {}, 'An edition in plain text')),
    );
    return { result: withVariantEncoding(withEditor(document, editor)) };
  },
});

function orElse(content: XmlElement): Edit {
  return (element, depth) =>
    childElements(element).every(isVacant) ? adopt(withoutVacancies(element), depth, [content]) : element;
}

/** The title section of a commentary, or else the beginning of the first line. */
function titleOf(document: XmlDocument): string {
  const section = descendants(document, 'div').find((div) => attributeOf(div, 'type') === 'Title_section');
  const { text } = new RunningText(section ?? document, (element) => isTei(element, 'locus'));
  if (section) return normalizeSpace(text) || UNTITLED;
  const words = tokensOf(/\S.*/.exec(text)?.[0]);
  const incipit = words
    .slice(0, INCIPIT_WORDS)
    .join(' ')
    .replace(/[,.;:]$/, '');
  return (incipit || UNTITLED) + (words.length > INCIPIT_WORDS ? ' …' : '');
}

function withEditor(document: XmlDocument, name: string | undefined): XmlDocument {
  const isCited = descendants(document).some((each) => tokensOf(attributeOf(each, 'resp')).includes(EDITOR));
  if (!(name || isCited) || new Ids(document).has(EDITOR_ID)) return document;
  const editor = tei('editor', { 'xml:id': EDITOR_ID }, name || 'The editor');
  return editAt(document, [...FILE_DESC, 'titleStmt'], (statement, depth) =>
    adopt(statement, depth, [editor]),
  );
}

/** TEI Guidelines, "Linking the Apparatus to the Text". */
function withVariantEncoding(document: XmlDocument): XmlDocument {
  if (!hasDescendant(document, 'app') || hasDescendant(document, 'variantEncoding')) return document;
  const declaration = tei(
    'variantEncoding',
    hasDescendant(document, 'listApp')
      ? { method: 'double-end-point', location: 'external' }
      : { method: 'parallel-segmentation', location: 'internal' },
  );
  return editAt(document, ['teiHeader', 'encodingDesc'], (description, depth) =>
    adopt(withoutVacancies(description), depth, [declaration]),
  );
}
