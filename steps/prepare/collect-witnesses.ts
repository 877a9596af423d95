import {
  createDocument,
  createElement,
  defineStep,
  Document,
  option,
  PeciaError,
  qname,
  z,
  type StepContext,
  type XmlContent,
  type XmlElement,
} from '../../engine/public.js';
import { profileFor, profileOption, type Witness } from '../../tei/index.js';
import { asFolder, findFiles, lazyBody, NS, relativePath, type Attributes } from '../toolkit.js';
import { distinctTokens } from './witnesses/file-names.js';
import type { FoundWitness } from './witnesses/found.js';
import { fromDescription } from './witnesses/from-description.js';
import { fromHeader } from './witnesses/from-header.js';
import { sortBySigil } from './witnesses/sigils.js';

export const collectWitnesses = defineStep({
  name: 'collect-witnesses',
  description: 'Finds the witnesses in a folder, and gives their transcripts in the order of their sigils',
  outputs: {
    result: {
      contentTypes: 'xml',
      sequence: true,
      description: 'The transcripts, each with the properties "token" and "witness"',
    },
    list: { contentTypes: 'xml', description: 'The witness list' },
  },
  options: z.object({
    source: option.path().describe('The folder, or a single file'),
    except: z
      .array(option.path())
      .optional()
      .describe('Folders inside it to pass over, such as those of the results'),
    profile: profileOption,
  }),
  async run(_, { source, except = [], ...options }, context) {
    const profile = await profileFor(context, options.profile);
    const conventions = profile.witnesses;
    const { include, exclude, descriptions } = conventions;
    const folder = context.kindOf(source) === 'file' ? new URL('.', source).href : asFolder(source);
    const files = findFiles(context, source, include, [
      ...exclude,
      ...except.flatMap((inner) => globInside(folder, inner)),
    ]);
    const uris = new Set(files.map(({ uri }) => uri));

    const found: FoundWitness[] = [];
    for (const file of files) {
      try {
        const witnesses = descriptions
          ? fromDescription(file, folder, conventions, descriptions, context)
          : await fromHeader(file, uris, profile, context);
        for (const witness of witnesses) found.push(witness);
      } catch (error) {
        if (!(error instanceof PeciaError)) throw error;
        for (const problem of error.problems) context.error({ location: { uri: file.uri }, ...problem });
      }
    }
    if (found.length === 0) {
      throw new PeciaError({
        code: 'no-witnesses',
        message: `there is no ${descriptions ? 'described transcript' : 'TEI document'} here (looked for ${include.join(', ')})`,
        location: { uri: source },
        help: 'check the parameters "source" and "profile"',
      });
    }

    const distinct = withoutNamesakes(found, context);
    const tokens = distinctTokens(
      distinct.map(({ witness }) => witness),
      conventions,
    );
    const named = distinct.map(({ witness, transcript }) => ({
      witness: { ...witness, token: tokens.get(witness.sigil) ?? witness.token },
      transcript,
    }));
    const listed = sortBySigil(named, ({ witness }) => witness.sigil, conventions);
    return {
      result: listed.map(({ witness, transcript }) =>
        transcript.withProperties({ token: witness.token, witness }),
      ),
      list: listOnDemand(listed.map(({ witness }) => witness)),
    };
  },
});

/** A glob for `inner`, if it lies inside `folder`. Listing it would make the step depend on its own results. */
function globInside(folder: string, inner: string): string[] {
  if (!inner.startsWith(folder) || inner === folder) return [];
  return [
    relativePath(folder, inner)
      .replace(/\/$/, '')
      .replace(/[()[\]{}*?!+@|]/g, '\\$&'),
  ];
}

function withoutNamesakes(found: readonly FoundWitness[], context: StepContext): FoundWitness[] {
  const bySigil = new Map<string, FoundWitness>();
  for (const each of found) {
    const sigil = each.witness.sigil.normalize();
    const first = bySigil.get(sigil);
    if (!first) bySigil.set(sigil, each);
    else {
      context.error({
        code: 'name-collision',
        message: `two witnesses have the sigil "${sigil}", so this one is left out`,
        location: each.location,
        related: [{ message: 'is the other', location: first.location }],
        help: 'give one of them another sigil or file name',
      });
    }
  }
  return [...bySigil.values()];
}

/** Many pipelines never read the list, and its tree is larger than all else that is kept of the witnesses. */
function listOnDemand(witnesses: readonly Witness[]): Document {
  const body = lazyBody(() => ({ tree: createDocument(witnessList(witnesses)) }));
  return new Document(body, { contentType: 'application/xml' });
}

function witnessList(witnesses: readonly Witness[]): XmlElement {
  const entries = witnesses.map((witness) => {
    const { uri, transcript: href, description: document, type, sigil, token, title, headNote } = witness;
    return block('textTranscript', { uri, href, document, type, sigil, token }, 1, [
      ...witness.idnos.map(({ value, ...attributes }) => element('idno', attributes, value)),
      ...(title === undefined ? [] : [element('title', {}, title)]),
      ...(headNote === undefined ? [] : [element('headNote', {}, headNote)]),
    ]);
  });
  return block('transcripts', {}, 0, entries);
}

function block(
  name: string,
  attributes: Attributes,
  depth: number,
  children: readonly XmlElement[],
): XmlElement {
  const margin = `\n${'  '.repeat(depth)}`;
  return element(name, attributes, [children.map((child) => [`${margin}  `, child]), margin]);
}

function element(name: string, attributes: Attributes, content: XmlContent): XmlElement {
  return createElement(qname(name, NS.pecia), attributes, content);
}
