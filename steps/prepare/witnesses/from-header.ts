import {
  attributeOf,
  childElements,
  descendants,
  Document,
  type StepContext,
  type XmlElement,
} from '../../../engine/index.js';
import type { FoundFile } from '../../files/find-files.js';
import { isTei } from '../../../tei/tei.js';
import type { Profile } from '../../../tei/profile/schema.js';
import type { Idno, Witness } from '../../../tei/metadata/witness.js';
import { valueOf, type FoundWitness } from './found.js';
import { readHeader } from './read-header.js';
import { tokenOf } from './sigils.js';

type Conventions = Profile['witnesses'];

/** The witnesses of a file that describes itself: one for a TEI document, one for each member of a corpus. */
export async function fromHeader(
  { uri, path }: FoundFile,
  allFiles: ReadonlySet<string>,
  conventions: Conventions,
  context: StepContext,
): Promise<FoundWitness[]> {
  const root = await readHeader(uri, context);
  if (!root) return [];
  const name = path.replace(/(\.tei)?\.[^./]*$/i, '');
  if (isTei(root, 'TEI')) {
    const transcript = context.readDocument(uri, { contentType: 'application/xml', lazy: true });
    return [{ witness: describe(root, name, path, path, conventions), transcript, location: { uri } }];
  }
  return membersOf(root).flatMap((member, index) => {
    const location = member.location ?? { uri };
    // A member that the corpus includes from a file of its own is listed for that file.
    if (location.uri !== uri && allFiles.has(location.uri ?? '')) return [];
    const id = attributeOf(member, 'xml:id') ?? `${name}-${index + 1}`;
    const witness = describe(member, id, path, `${path}#${id}`, conventions);
    return { witness, transcript: Document.xml(member, { baseUri: uri }), location };
  });
}

function membersOf(corpus: XmlElement): XmlElement[] {
  return childElements(corpus).flatMap((child) => {
    if (isTei(child, 'teiCorpus')) return membersOf(child);
    return isTei(child, 'TEI') ? child : [];
  });
}

function describe(
  root: XmlElement,
  name: string,
  path: string,
  uri: string,
  conventions: Conventions,
): Witness {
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
    title: valueOf(find(file, 'titleStmt', 'title')),
    headNote: valueOf(
      find(manuscript, 'head') ?? find(manuscript, 'msContents', 'summary') ?? find(printed, 'note'),
    ),
    repository: valueOf(find(identifier, 'repository')),
    idnos: named ? [named, ...idnos.filter((idno) => idno !== named)] : idnos,
    transcript: path,
    uri,
    description: path,
    descriptionUri: uri,
    pages: [],
  };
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
