import {
  attributeOf,
  childElements,
  createDocument,
  descendants,
  Document,
  type StepContext,
  type XmlElement,
} from '../../../engine/public.js';
import {
  Edition,
  plainLine,
  preparePassage,
  type Idno,
  type Profile,
  type Witness,
} from '../../../tei/index.js';
import { CORPUS_HEADERS, isCorpus, membersOf } from './corpus.js';
import type { FoundFile } from '../../toolkit.js';
import { READING_TEXT } from '../../site/site-text.js';
import { valueOf, type FoundWitness } from './found.js';
import { readHeader } from './read-header.js';
import { tokenOf } from './sigils.js';

/** The witnesses of a file that describes itself: one for a TEI document, one for each member of a corpus. */
export async function fromHeader(
  { uri, path }: FoundFile,
  allFiles: ReadonlySet<string>,
  profile: Profile,
  context: StepContext,
): Promise<FoundWitness[]> {
  const root = await readHeader(uri, context);
  if (!root) return [];
  const name = path.replace(/(\.tei)?\.[^./]*$/i, '');
  if (!isCorpus(root)) {
    const transcript = context.readDocument(uri, { contentType: 'application/xml', lazy: true });
    return [{ witness: describe(root, name, path, path, profile), transcript, location: { uri } }];
  }
  return membersOf(root).flatMap(({ root: member, headers }, index) => {
    const location = member.location ?? { uri };
    // A member that the corpus includes from a file of its own is listed for that file.
    if (location.uri !== uri && allFiles.has(location.uri ?? '')) return [];
    const id = attributeOf(member, 'xml:id') ?? `${name}-${index + 1}`;
    const witness = describe(member, id, path, `${path}#${id}`, profile);
    const transcript = Document.xml(member, { baseUri: uri }).withProperties({
      [CORPUS_HEADERS]: [...headers],
    });
    return { witness, transcript, location };
  });
}

function describe(root: XmlElement, name: string, path: string, uri: string, profile: Profile): Witness {
  const conventions = profile.witnesses;
  const edition = new Edition(createDocument(root));
  const wordsOf = (element: XmlElement | undefined): string | undefined =>
    element && plainWords(element, edition, profile);
  const file = find(root, 'teiHeader', 'fileDesc');
  const source = find(file, 'sourceDesc');
  const manuscript = find(source, 'msDesc');
  const identifier = find(manuscript, 'msIdentifier');
  const printed = find(source, 'bibl') ?? find(source, 'biblStruct') ?? find(source, 'biblFull');
  // Those of a listWit or an author name something else.
  const idnos = [identifier, printed, find(file, 'publicationStmt')].flatMap(idnosIn);
  const [named] = conventions.sigil.flatMap((wanted) => idnos.filter(({ type }) => type === wanted));
  const sigil = named?.value ?? name.normalize('NFC');
  return {
    sigil,
    token: tokenOf(sigil, conventions),
    type: manuscript ? 'manuscript' : printed && 'print',
    title: wordsOf(find(file, 'titleStmt', 'title')),
    headNote: wordsOf(
      find(manuscript, 'head') ?? find(manuscript, 'msContents', 'summary') ?? find(printed, 'note'),
    ),
    repository: wordsOf(find(identifier, 'repository')),
    idnos: named ? [named, ...idnos.filter((idno) => idno !== named)] : idnos,
    transcript: path,
    uri,
    description: path,
    descriptionUri: uri,
    pages: [],
  };
}

/** The words of a title or the like, read as the text is. Its looks are not shown, so none is reported. */
function plainWords(element: XmlElement, edition: Edition, profile: Profile): string | undefined {
  const options = { profile, usual: READING_TEXT };
  return plainLine(preparePassage(element, edition, options, { warn: () => undefined })) || undefined;
}

function idnosIn(parent: XmlElement | undefined): Idno[] {
  if (!parent) return [];
  const alternatives = childElements(parent, 'altIdentifier').flatMap((each) => descendants(each, 'idno'));
  return [...childElements(parent, 'idno'), ...alternatives].flatMap((idno) => {
    const value = valueOf(idno);
    return value === undefined ? [] : { type: attributeOf(idno, 'type') ?? '', value };
  });
}

/** Follows a path of child elements, taking the first of each name. */
function find(start: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((parent, name) => parent && childElements(parent, name)[0], start);
}
