/* eslint-disable @typescript-eslint/explicit-function-return-type -- The types are inferred from the schemas. */
import { z } from '../../engine/index.js';
import { siteSigns } from './signs.js';
import type { ProfileSyntax } from './syntax.js';
import { LABEL_NAMES } from '../labels/site.js';

export type SiteProfile = z.output<ReturnType<typeof siteProfile>>;

/** The `site` section of a profile. */
export function siteProfile(syntax: ProfileSyntax) {
  return z
    .strictObject({
      title: z.string().optional().describe('The name of the edition'),
      language: z.string().default('en').describe('That of the labels, and of texts without xml:lang'),
      labels: z.partialRecord(z.enum(LABEL_NAMES), z.string()).default({}).describe('Other wordings'),
      hidden: syntax.elements('fw').describe('Elements that stay in the page but are not shown'),
      sections: sections(syntax).prefault({}),
      lines: lines(syntax).prefault({}),
      signs: siteSigns.optional(),
      compare: z
        .enum(['text', 'markup'])
        .default('text')
        .describe('What must agree for two lines to be one reading'),
    })
    .prefault({});
}

function sections({ elements }: ProfileSyntax) {
  return z.strictObject({
    types: z
      .array(z.string())
      .nullish()
      .describe('If given, a div with a type is a section only with one of these, whatever its depth'),
    fragments: elements().describe('Loose pieces: they count toward no split and are not in the contents'),
  });
}

function lines({ elements }: ProfileSyntax) {
  return z.strictObject({
    count: z.boolean().default(true).describe('Count the verses of a witness that numbers none'),
    within: elements().describe('Elements in which line numbers start again; their n is put in front'),
  });
}
