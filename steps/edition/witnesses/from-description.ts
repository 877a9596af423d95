import {
  asFolder,
  attributeOf,
  descendants,
  encodePath,
  fileIn,
  PeciaError,
  relativePath,
  resolveUri,
  rootElement,
  type StepContext,
  type XmlElement,
} from '../../../engine/index.js';
import type { FoundFile } from '../../files/find-files.js';
import type { Profile } from '../profile.js';
import type { Idno } from '../witness.js';
import { valueOf, type FoundWitness } from './found.js';
import { tokenOf } from './sigils.js';

type Conventions = Profile['witnesses'];
type Descriptions = NonNullable<Conventions['descriptions']>;

const UNRANKED = 9999;

/** The witnesses of a file that describes a source and points to its transcript. */
export function fromDescription(
  file: FoundFile,
  folder: string,
  conventions: Conventions,
  descriptions: Descriptions,
  context: StepContext,
): FoundWitness[] {
  const root = rootElement(context.readXml(file.uri));
  if (!root) return [];
  const elements = descendants(root);
  const links = elements.filter((each) => descriptions.transcript(each) && attributeOf(each, 'uri'));
  if (links.length === 0) {
    context.warn({
      code: 'no-transcript',
      message: 'this description names no transcript, so the witness is left out',
      location: root.location,
      help: 'point to its transcript, or list the file under witnesses.exclude in the profile',
    });
    return [];
  }

  const base = asFolder(descriptions.root ?? folder);
  const publicUri = (path: string): string => (descriptions.root === undefined ? path : base + path);
  const idnos = rankedIdnos(elements, root.name.local, conventions, descriptions);
  const [best] = idnos;
  if (!best) {
    const help = 'give it an idno with a type';
    throw new PeciaError({
      code: 'no-sigil',
      message: 'this witness has no sigil',
      location: root.location,
      help,
    });
  }
  const descriptionUri = publicUri(file.path);
  const ownType = descriptions['own-idno'];
  if (ownType) idnos.push({ type: ownType, value: descriptionUri, uri: descriptionUri, rank: UNRANKED + 1 });
  const common = {
    sigil: best.value,
    token: tokenOf((idnos.find(({ type }) => conventions.sigil.includes(type)) ?? best).value, conventions),
    type: root.name.local,
    headNote: valueOf(elements.find(descriptions['head-note'])),
    repository: valueOf(elements.find(descriptions.repository)),
    idnos,
    description: file.path,
    descriptionUri,
    pages: elements.filter(descriptions.page).map((page) => pageFiles(page, descriptions)),
  };

  const linkBase = resolveUri(attributeOf(root, 'xml:base') ?? '', base + encodePath(file.path));
  return links.flatMap((link) => {
    const target = resolveUri(attributeOf(link, 'uri') ?? '', linkBase);
    const written = relativePath(base, target);
    const path = /\.xml$/i.test(written) ? written : `${written}.xml`;
    const uri = target.startsWith(base) ? fileIn(folder, path) : undefined;
    if (uri === undefined || context.kindOf(uri) !== 'file') {
      context.warn({
        code: 'missing-transcript',
        message: `the transcript "${path}" is not in the source folder, so ${best.value} is left out`,
        location: link.location,
        help: 'correct the uri, or the xml:base of the root element',
      });
      return [];
    }
    return {
      witness: { ...common, transcript: path, uri: publicUri(written) },
      transcript: context.readDocument(uri, { contentType: 'application/xml', lazy: true }),
      location: link.location ?? { uri: file.uri },
    };
  });
}

function rankedIdnos(
  elements: readonly XmlElement[],
  documentType: string,
  conventions: Conventions,
  descriptions: Descriptions,
): Idno[] {
  const ranks = descriptions.ranks.get(documentType) ?? conventions.sigil;
  const idnos = elements.filter(descriptions.idno).flatMap((idno) => {
    const type = attributeOf(idno, 'type');
    const value = valueOf(idno);
    if (type === undefined || value === undefined || value === descriptions['no-idno']) return [];
    const uri = descriptions['idno-uri']?.replace(/\{type\}|\{token\}/g, (field) =>
      field === '{type}' ? type : tokenOf(value, conventions),
    );
    return { type, value, uri, rank: ranks.indexOf(type) + 1 || UNRANKED };
  });
  return idnos.sort((a, b) => a.rank - b.rank);
}

function pageFiles(page: XmlElement, descriptions: Descriptions): string[] {
  return descendants(page)
    .filter(descriptions['page-transcript'])
    .flatMap((link) => attributeOf(link, 'uri') ?? []);
}
