import { fileIn, PeciaError, type StepContext } from '../../../engine/public.js';
import { asFolder, encodePath, relativePath, resolveUri, type FoundFile } from '../../toolkit.js';
import type { FoundWitness } from './found.js';
import { readDescription, UNRANKED, type Conventions, type Descriptions } from './read-description.js';
import { tokenOf } from './sigils.js';

/** The witnesses of a file that describes a source and points to its transcript. */
export function fromDescription(
  file: FoundFile,
  folder: string,
  conventions: Conventions,
  descriptions: Descriptions,
  context: StepContext,
): FoundWitness[] {
  const description = readDescription(file.uri, conventions, descriptions, context);
  if (!description) return [];
  const { links, location, base: ownBase, idnos, ...facts } = description;
  if (links.length === 0) {
    context.warn({
      code: 'no-transcript',
      message: 'this description names no transcript, so the witness is left out',
      location,
      help: 'point to its transcript, or list the file under witnesses.exclude in the profile',
    });
    return [];
  }
  const [best] = idnos;
  if (!best) {
    const help = 'give it an idno with a type';
    throw new PeciaError({ code: 'no-sigil', message: 'this witness has no sigil', location, help });
  }

  const base = asFolder(descriptions.root ?? folder);
  const publicUri = (path: string): string => (descriptions.root === undefined ? path : base + path);
  const descriptionUri = publicUri(file.path);
  const type = descriptions['own-idno'];
  const common = {
    ...facts,
    sigil: best.value,
    token: tokenOf((idnos.find((idno) => conventions.sigil.includes(idno.type)) ?? best).value, conventions),
    idnos: type
      ? [...idnos, { type, value: descriptionUri, uri: descriptionUri, rank: UNRANKED + 1 }]
      : idnos,
    description: file.path,
    descriptionUri,
  };

  const linkBase = resolveUri(ownBase ?? '', base + encodePath(file.path));
  return links.flatMap((link) => {
    const target = resolveUri(link.uri, linkBase);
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
