import {
  attributeOf,
  childElements,
  defineStep,
  normalizeSpace,
  qname,
  rewrite,
  textOf,
  withAttribute,
  withChildren,
  z,
  type Problem,
  type XmlDocument,
  type XmlElement,
} from '../../engine/public.js';
import {
  includeTei,
  isTei,
  profileFor,
  profileOption,
  tei,
  withLineNumber,
  witnessOf,
  type Profile,
  type Witness,
} from '../../tei/index.js';
import { NS } from '../toolkit.js';

export const prepareTranscriptStep = defineStep({
  name: 'prepare-transcript',
  description:
    "Expands a transcript's XIncludes, writes its description into the header, and settles its line numbers",
  inputs: { source: { contentTypes: 'xml' } },
  outputs: { result: 'xml' },
  options: z.object({
    profile: profileOption,
    remove: z.boolean().default(true).describe('Remove what the profile lists as no part of the text'),
  }),
  async run({ source }, options, context) {
    const loaded = await profileFor(context, options.profile, source.tree);
    const profile = options.remove
      ? loaded
      : { ...loaded, preparation: { ...loaded.preparation, remove: () => false } };
    const warn = (problem: Problem): void => context.warn(problem);
    // Editions include shared lists of works and persons from the web; the text must build without them.
    const whole = await includeTei(source.tree, context, { onUnreachable: warn });
    return { result: prepareTranscript(whole, profile, warn, witnessOf(source)) };
  },
});

function prepareTranscript(
  document: XmlDocument,
  profile: Profile,
  warn: (problem: Problem) => void,
  witness?: Witness,
): XmlDocument {
  const twiceNumbered: XmlElement[] = [];
  const ignore = (element: XmlElement): number => twiceNumbered.push(element);
  const numbered = rewrite(document, {
    '*': (element, { copy }) => {
      if (isTei(element, 'teiHeader')) return element;
      return profile.preparation.remove(element) ? undefined : withLineNumber(copy(element), profile, ignore);
    },
  });
  const [first] = twiceNumbered;
  const second = profile.preparation['second-number']?.attribute;
  if (first && second) {
    const more = twiceNumbered.length > 1 ? ` (${twiceNumbered.length} times in this file)` : '';
    warn({
      code: 'two-line-numbers',
      message: `this ${first.name.local} is compared under its n, not under its second number "${attributeOf(first, second) ?? ''}"${more}`,
      location: first.location,
      help: 'to compare it under its second number instead, remove its n',
    });
  }
  // A witness without a description of its own has said everything in its header already.
  if (!witness || witness.description === witness.transcript) return numbered;
  return withChildren(
    numbered,
    numbered.children.map((node) => (isTei(node, 'TEI') ? described(node, witness) : node)),
  );
}

function described(root: XmlElement, witness: Witness): XmlElement {
  const { sigil, token, uri, headNote, idnos, type, repository } = witness;
  const identifiers = [
    { type: 'sigil', value: sigil },
    { type: 'token', value: token },
    ...idnos,
    { type: 'transcript', value: uri },
  ];
  const header = withinPath(root, ['teiHeader', 'fileDesc'], (fileDesc) =>
    withinPath(
      withinPath(fileDesc, ['titleStmt'], (titles) => {
        if (headNote === undefined) return titles;
        const after = titles.children.findLastIndex((node) => isTei(node, 'title')) + 1;
        return withChildren(
          titles,
          titles.children.toSpliced(after, 0, tei('title', { type: 'desc' }, headNote)),
        );
      }),
      ['publicationStmt'],
      (statement) => withIdnos(statement, identifiers),
    ),
  );
  const typed = type === undefined ? header : withAttribute(header, 'type', type);
  return withAttribute(typed, qname('pecia:repository', NS.pecia), repository);
}

function withIdnos(statement: XmlElement, idnos: Witness['idnos']): XmlElement {
  const written = new Set(
    childElements(statement, 'idno').map(
      (idno) => `${attributeOf(idno, 'type') ?? ''} ${normalizeSpace(textOf(idno))}`,
    ),
  );
  const added = idnos
    .filter(({ type, value }) => !written.has(`${type} ${value}`))
    .map(({ type, value }) => tei('idno', { type }, value));
  // A statement in prose may hold nothing but paragraphs.
  const inProse = statement.children.some((node) => isTei(node, 'p'));
  return withChildren(statement, [statement.children, inProse ? tei('p', {}, added) : added]);
}

/** Changes the element at the end of a path of children, making those that are missing. */
function withinPath(
  parent: XmlElement,
  [name, ...rest]: readonly string[],
  change: (element: XmlElement) => XmlElement,
): XmlElement {
  if (name === undefined) return change(parent);
  const child = parent.children.find((node) => isTei(node, name));
  const changed = withinPath(child ?? tei(name), rest, change);
  if (child)
    return withChildren(
      parent,
      parent.children.map((node) => (node === child ? changed : node)),
    );
  return withChildren(
    parent,
    name === 'publicationStmt' ? [parent.children, changed] : [changed, parent.children],
  );
}
