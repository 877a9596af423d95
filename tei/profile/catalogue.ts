/* eslint-disable @typescript-eslint/explicit-function-return-type -- The types are inferred from the schemas. */
import { z } from '../../engine/index.js';
import { regularExpression, table, type ProfileSyntax } from './syntax.js';

const PREFERRED = ['main', 'display', 'preferred', 'standard', 'uniform'].map((type) => `*[@type='${type}']`);

/** The `catalogue` section of a profile. */
export function catalogueProfile(syntax: ProfileSyntax) {
  const { elements } = syntax;
  return z.strictObject({
    'record-address': z.string().optional().describe('What precedes an id in a link to its record'),
    'project-credit': z.string().optional().describe('A sentence for the acknowledgements'),
    'index-credit': z.string().optional().describe('A sentence that precedes the indexes'),
    revisers: z.boolean().default(false).describe('Whether the who of each change is credited too'),
    uncredited: elements().describe('The authors and editors of a description that are not credited'),
    'page-breaks': elements().describe('The milestones of a driver that begin a page'),
    'open-range': z.string().default('').describe('What follows a locus that has a from and no to'),
    languages: table(z.string()).describe('Names for the codes of languages'),
    'usual-language': z.string().optional().describe('The language that an item need not name'),
    'repeated-in': z.string().optional().describe('The language of fields that only repeat their neighbour'),
    translations: elements().describe('The quotations that translate the one before them'),
    incipits: elements().describe('Passages that are labelled as an incipit'),
    prefer: z
      .enum(['words', 'attributes'])
      .default('words')
      .describe('attributes gives the dates of the opening line, and the unit of a locus in a sentence'),
    deletion: z.string().optional().describe('A sign that is printed instead of deleted words'),
    unnamed: z.string().optional().describe('What an empty name or title without a pointer prints'),
    ids: ids().prefault({}),
    names: names(syntax).prefault({}),
    works: works(syntax).prefault({}),
    index: index(syntax).prefault({}),
  });
}

function ids() {
  return z.strictObject({
    shown: z.boolean().default(false).describe('Whether parts, empty references and indexes show ids'),
    hand: regularExpression().optional().describe("Its group is a hand's number"),
    work: regularExpression().optional().describe("Its group is a work's number"),
    varia: regularExpression().optional().describe('The additions that are listed apart'),
  });
}

function names({ elements }: ProfileSyntax) {
  const preferences = z.array(elements()).prefault(PREFERRED);
  return z.strictObject({
    person: preferences.describe("Patterns for the name of a person's record, best first"),
    place: preferences.describe('The same for a place'),
    title: preferences.describe('The same for the title of any other record'),
    titled: elements().describe('Records that go by their title, even if they list persons or places'),
  });
}

function works({ elements }: ProfileSyntax) {
  return z.strictObject({
    'number-label': z.string().optional().describe("What precedes a work's number"),
    'record-first': z.boolean().default(false).describe("Whether a record's title precedes the cataloguer's"),
    'original-language': z.string().optional().describe('The language of the title that follows in brackets'),
    transliteration: elements().describe('The title under which a work is indexed, in italics'),
    translation: elements().describe('The title under which it is indexed otherwise'),
  });
}

function index({ elements }: ProfileSyntax) {
  return z.strictObject({
    persons: elements('persName', 'author', 'editor').describe('The mentions of persons'),
    places: elements('placeName', 'settlement', 'region', 'country', 'origPlace').describe('Those of places'),
    except: elements().describe('Elements whose mentions are not indexed'),
  });
}
