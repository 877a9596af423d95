import {
  defineStep,
  fileIn,
  option,
  PeciaError,
  serializeXml,
  z,
  type Document,
  type Problem,
  type StepContext,
} from '../../engine/public.js';
import { findFiles, resolveUri, throwProblems } from '../toolkit.js';
import { readListing } from './speeches/listing.js';
import { asWord } from './speeches/rows.js';
import { playOf } from './speeches/speakers.js';

export const selectPlays = defineStep({
  name: 'select-plays',
  description: 'Adds to its input the plays of a folder, or those that a table lists',
  internal: true,
  inputs: { source: { contentTypes: 'xml', sequence: true } },
  outputs: { result: { contentTypes: 'xml', sequence: true } },
  options: z.object({
    plays: option.path().optional().describe('A folder of plays'),
    listing: option.path().optional().describe('A CSV table whose first column names the plays to take'),
  }),
  async run({ source }, { plays, listing }, context) {
    let uris: string[] = [];
    if (listing) uris = await listedPlays(listing, plays ?? resolveUri('.', listing), context);
    else if (plays) uris = findFiles(context, plays, ['**/*.{xml,tei}']).map(({ uri }) => uri);
    if (source.length + uris.length === 0) {
      throw new PeciaError({
        code: 'no-plays',
        message: 'there is no play to read',
        help: 'name the files after the pipeline, - for standard input, or a folder with -p plays=FOLDER',
      });
    }
    const loaded = uris.map((uri) =>
      context.readDocument(uri, { contentType: 'application/xml', lazy: true }),
    );
    return { result: distinctPlays([...source, ...loaded]) };
  },
});

/** Each file once. Two files must not give the same codes, or their rows could not be told apart. */
function distinctPlays(plays: readonly Document[]): Document[] {
  const byCode = new Map<string, Document>();
  const problems: Problem[] = [];
  for (const play of plays) {
    const code = asWord(playOf(play.baseUri));
    const first = byCode.get(code.toLowerCase());
    if (!first) byCode.set(code.toLowerCase(), play);
    else if (first.baseUri !== play.baseUri || serializeXml(first.tree) !== serializeXml(play.tree)) {
      problems.push({
        code: 'name-collision',
        message: `two plays would have the code "${code}"`,
        location: { uri: play.baseUri },
        related: [{ message: 'is the other', location: { uri: first.baseUri } }],
        help: 'rename one of the files; letter case alone does not tell them apart',
      });
    }
  }
  throwProblems(problems);
  return [...byCode.values()];
}

async function listedPlays(listing: string, folder: string, context: StepContext): Promise<string[]> {
  const uris = new Set<string>();
  for (const { name, location } of await readListing(context.readText(listing), listing)) {
    const uri = fileIn(folder, name);
    if (context.kindOf(uri) === 'file') uris.add(uri);
    else {
      const help = 'add the file, or name its folder with -p plays=FOLDER';
      context.warn({ code: 'missing-play', message: `${name} is listed, but not there`, location, help });
    }
  }
  return [...uris];
}
