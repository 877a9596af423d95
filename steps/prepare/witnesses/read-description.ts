import { isUtf8 } from 'node:buffer';
import { hash } from 'node:crypto';
import {
  attributeOf,
  descendants,
  rootElement,
  type Location,
  type XmlElement,
} from '../../../engine/public.js';
import type { Idno, Profile, Witness } from '../../../tei/index.js';
import { escapeRegExp, type Reader } from '../../toolkit.js';
import { valueOf } from './found.js';
import { tokenOf } from './sigils.js';

export type Conventions = Profile['witnesses'];
export type Descriptions = NonNullable<Conventions['descriptions']>;

interface Remembered {
  readonly digest: string;
  readonly description: Description;
}

/** What the witness list needs of a description. */
export interface Description extends Pick<Witness, 'type' | 'headNote' | 'repository' | 'idnos' | 'pages'> {
  readonly base: string | undefined;
  readonly links: readonly { readonly uri: string; readonly location?: Location }[];
  readonly location?: Location;
}

export const UNRANKED = 9999;

/** Under `watch` the list is made after every edit, and parsing the descriptions would be most of that. */
const known = new WeakMap<Conventions, Map<string, Remembered>>();

export function readDescription(
  uri: string,
  conventions: Conventions,
  descriptions: Descriptions,
  reader: Reader,
): Description | undefined {
  const { buffer, byteOffset, length } = reader.readBytes(uri);
  const bytes = Buffer.from(buffer, byteOffset, length);
  const digest = hash('sha256', bytes);
  const byUri = known.get(conventions) ?? new Map<string, Remembered>();
  known.set(conventions, byUri);
  const earlier = byUri.get(uri);
  if (earlier?.digest === digest) return earlier.description;

  const root = rootElement(reader.readXml(uri));
  if (!root) return undefined;
  // Parsed strings are slices that keep the text of their whole file in memory; their copies do not.
  const description = structuredClone(summarize(root, conventions, descriptions));
  // Parsing any other file may read entities or warn of the encoding, which each run must do for itself.
  if (isUtf8(bytes) && !bytes.includes(0) && !bytes.includes('<!DOCTYPE'))
    byUri.set(uri, { digest, description });
  return description;
}

function summarize(root: XmlElement, conventions: Conventions, descriptions: Descriptions): Description {
  const elements = descendants(root);
  return {
    type: root.name.local,
    headNote: withoutIdnoUris(valueOf(elements.find(descriptions['head-note'])), descriptions),
    repository: valueOf(elements.find(descriptions.repository)),
    idnos: rankedIdnos(elements, root.name.local, conventions, descriptions),
    pages: elements.filter(descriptions.page).map((page) => pageFiles(page, descriptions)),
    base: attributeOf(root, 'xml:base'),
    links: elements.filter(descriptions.transcript).flatMap((link) => {
      const uri = attributeOf(link, 'uri');
      return uri ? { uri, location: link.location } : [];
    }),
    location: root.location,
  };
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

/** A note may cite another witness by the URI of its idno. Readers know it by the last part. */
function withoutIdnoUris(
  note: string | undefined,
  { 'idno-uri': template }: Descriptions,
): string | undefined {
  const [start, end] = template?.split('{token}') ?? [];
  if (!start || end !== '') return note;
  return note?.replace(new RegExp(start.split('{type}').map(escapeRegExp).join('[^/ ]+'), 'g'), '');
}

function pageFiles(page: XmlElement, descriptions: Descriptions): string[] {
  return descendants(page)
    .filter(descriptions['page-transcript'])
    .flatMap((link) => attributeOf(link, 'uri') ?? []);
}
