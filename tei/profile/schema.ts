/* eslint-disable @typescript-eslint/explicit-function-return-type -- The types are inferred from the schemas. */
import { NO_NAMESPACES, z, type Namespaces } from '../../engine/index.js';
import { catalogueProfile } from './catalogue.js';
import { siteProfile } from './site.js';
import { APPARATUS_LABELS } from '../labels/labels.js';
import { narrativeProfile } from './narrative.js';
import { signsProfile } from './signs.js';
import { textProfile } from './text.js';
import { oneOrMore, profileSyntax, regularExpression, table, type ProfileSyntax } from './syntax.js';

// The defaults follow the TEI Guidelines and change no spelling, so a profile says only where it differs.

export type Profile = z.output<ReturnType<typeof profileSchema>>;

/** What must be known before the rest of a profile can be read. */
export const preamble = {
  description: z.string().optional(),
  extends: oneOrMore(z.string()).prefault([]).describe('The profiles that this one changes: names or files'),
  namespaces: table(z.string()).describe('The prefixes that patterns use; a name without one is TEI'),
};

export function profileSchema(namespaces: Namespaces = NO_NAMESPACES) {
  const syntax = profileSyntax(namespaces);
  return z.strictObject({
    ...preamble,
    witnesses: witnesses(syntax).prefault({}),
    preparation: preparation(syntax).prefault({}),
    characters: characters(syntax).prefault({}),
    text: textProfile(syntax).prefault({}),
    signs: signsProfile(syntax).prefault({}),
    edits: edits(syntax).prefault({}),
    punctuation: punctuation().prefault({}),
    prose: prose(syntax).prefault({}),
    antilabes: antilabes(syntax).prefault({}),
    apparatus: apparatus(syntax).prefault({}),
    narrative: narrativeProfile(syntax).prefault({}),
    site: siteProfile(syntax),
    catalogue: catalogueProfile(syntax).prefault({}),
  });
}

function witnesses(syntax: ProfileSyntax) {
  return z.strictObject({
    include: oneOrMore(z.string()).prefault('**/*.{xml,tei}').describe('Globs for the files to read'),
    exclude: oneOrMore(z.string()).prefault([]).describe('Globs for files and folders to pass over'),
    sigil: oneOrMore(z.string())
      .prefault(['siglum', 'sigil'])
      .describe('The types of idno that give the sigil, best first'),
    token: z
      .strictObject({
        names: table(z.string()).describe('Tokens for whole sigils'),
        replace: table(z.string()).describe('Spellings for single characters'),
        unsafe: regularExpression('g')
          .prefault('[^\\p{L}\\p{M}\\p{N}._-]')
          .describe('The characters that become an underscore'),
      })
      .prefault({})
      .describe('How a sigil becomes a file name'),
    order: z
      .strictObject({
        parts: regularExpression().optional().describe('Its groups cut a sigil into the parts to compare'),
        'sort-as': table(z.string()).describe('Parts that sort as if they were written otherwise'),
      })
      .prefault({}),
    descriptions: descriptions(syntax)
      .nullish()
      .describe('Given if the files are descriptions that point to the transcripts'),
  });
}

function descriptions({ elements }: ProfileSyntax) {
  return z.strictObject({
    root: z.url().optional().describe('The URI that stands for the source folder'),
    transcript: elements().describe('Its attribute uri points to a transcript'),
    idno: elements('idno'),
    'head-note': elements(),
    repository: elements('repository'),
    page: elements(),
    'page-transcript': elements().describe('Its attribute uri names a file for the page around it'),
    'no-idno': z.string().optional().describe('The value that says there is no such idno'),
    'idno-uri': z.string().optional().describe('The URI of an idno, with {type} and {token}'),
    'own-idno': z.string().optional().describe("The type of a last idno, the description's own URI"),
    ranks: table(z.array(z.string())).describe('For each root element, the types of idno, best first'),
  });
}

function preparation({ elements, attribute }: ProfileSyntax) {
  return z.strictObject({
    numbered: elements('l', 'p', 'ab', 'head', 'stage', 'speaker').describe(
      'The elements whose n counts lines, by which witnesses are compared',
    ),
    'not-numbered': elements().describe('Exceptions to "numbered"'),
    placeholder: z.string().min(1).optional().describe('An n that holds this text is no number yet'),
    suffix: regularExpression().optional().describe('What to remove from each token of a line number'),
    'second-number': z
      .strictObject({
        attribute: attribute(),
        prefix: z.string().default(''),
        'prefix-if': regularExpression()
          .optional()
          .describe('The tokens that get the prefix; by default all'),
      })
      .nullish()
      .describe('An attribute that numbers the lines which have no n'),
    remove: elements().describe('Elements that are no part of the text'),
  });
}

function characters({ elements }: ProfileSyntax) {
  return z.strictObject({
    replace: z
      .array(
        z.strictObject({
          from: z.string().min(1),
          to: z.string(),
          whole: z.boolean().default(false).describe('Only where it is a whole text node'),
          in: elements('*').describe('Only directly in such an element'),
          'except-in': elements().describe('Not inside such an element'),
        }),
      )
      .default([])
      .describe('Replacements, made in this order in each text node'),
    glyphs: table(z.string()).describe('The character for a g element, by its ref'),
  });
}

function edits({ elements, attribute }: ProfileSyntax) {
  return z.strictObject({
    choice: z
      .array(z.string())
      .optional()
      .describe('The children of a choice that make the text, best first, unless a view is named'),
    kept: elements().describe('Additions and deletions that every view shows with their signs'),
    omit: elements().describe('Elements that belong to no state of the text'),
    instant: elements("del[@instant='true']", "del[@instant='1']").describe(
      'Deletions made in the course of writing, before the first state was complete',
    ),
    'restore-in-place': z
      .boolean()
      .default(true)
      .describe(
        'If false, an old reading that is restored takes the place of the deleted part of the new one',
      ),
    'proposed-by': attribute().nullish(),
    'accepted-by': attribute().nullish(),
    'rejected-by': attribute().nullish().describe('A change with this attribute was never carried out'),
    rejectable: elements('*').describe('The changes that a rejection cancels'),
    'questioned-by': attribute().nullish(),
  });
}

function punctuation() {
  return z.strictObject({
    'no-space-after': regularExpression().nullish().describe('Characters that no white space may follow'),
    'no-space-before': regularExpression().nullish().describe('Characters that no white space may precede'),
  });
}

function prose({ elements }: ProfileSyntax) {
  return z.strictObject({
    'line-start': elements().describe('The milestones at which a paragraph is cut into lines'),
    rend: z.string().optional().describe('Added to the rend of a paragraph that became a line group'),
  });
}

function antilabes({ elements }: ProfileSyntax) {
  return z.strictObject({
    join: elements("join[@type='antilabe']").describe('Its target lists the parts of a shared verse'),
  });
}

function apparatus({ elements }: ProfileSyntax) {
  const pair = (open: string, close: string) => z.tuple([z.string(), z.string()]).default([open, close]);
  return z.strictObject({
    labels: z
      .partialRecord(z.enum(APPARATUS_LABELS), z.string())
      .default({})
      .describe('Other wordings than those of site.language'),
    persons: table(z.strictObject({ sign: z.string(), name: z.string() })).describe(
      'Those who propose and judge changes, by id',
    ),
    // Latin fonts have these. Normalized they would be U+3008 and U+3009, which only East Asian fonts have.
    brackets: pair('\u2329', '\u232A').describe('The signs around a change'),
    corners: pair('⌜', '⌟').describe('The signs around the text of a delSpan'),
    undisplayed: elements('mod', 'modSpan', 'retrace', 'substJoin').describe(
      'Markup without a notation, which is reported',
    ),
    base: z.string().optional().describe('The id of the witness that gives the text where an app has no lem'),
    changes: z
      .enum(['brackets', 'signs'])
      .default('brackets')
      .describe('How the changes within a reading are shown'),
    convention: z.enum(['usual', 'lombardpress']).default('usual').describe('How the entries are worded'),
    schema: z
      .string()
      .optional()
      .describe('For lombardpress: a schema such as lbp-diplomatic-1.0.0, in place of the declared one'),
    'reading-types': table(z.string()).describe('The words for the type of a rdg'),
  });
}
