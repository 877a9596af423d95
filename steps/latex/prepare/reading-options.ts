import type { JsonValue, StepContext, XmlDocument } from '../../../engine/public.js';
import { profileFor, type PrepareOptions, type View, type ViewSettings } from '../../../tei/index.js';
import { resolveUri } from '../../toolkit.js';

const WITH_SIGNS: ViewSettings = { view: 'normalised', lines: 'joined', edits: 'marked' };
const LAST_STATE: ViewSettings = { view: 'diplomatic', lines: 'joined', edits: 'applied' };

interface Settings {
  readonly profile?: string | undefined;
  readonly view?: View | undefined;
  readonly kind: string;
  readonly 'reading-types': readonly string[];
}

/** How a text is read for print. `chosenSchema` is the one that its stylesheet is made for, as `select-stylesheet` says. */
export async function readingOptions(
  document: XmlDocument,
  settings: Settings,
  chosenSchema: JsonValue | undefined,
  context: StepContext,
): Promise<PrepareOptions> {
  const schema = typeof chosenSchema === 'string' ? chosenSchema : undefined;
  // Files of that generation declare nothing, so choosing their stylesheet is what says whose they are.
  const implied = schema?.endsWith('-0.0.0') ? 'pecia:pipelines/profiles/lombardpress.yaml' : undefined;
  const profile = await profileFor(context, settings.profile ?? (implied && resolveUri(implied)), document);
  const { apparatus } = profile;
  const types = new Map([
    ...settings['reading-types'].map((type) => [type, ''] as const),
    ...apparatus['reading-types'],
  ]);
  return {
    profile: {
      ...profile,
      apparatus: { ...apparatus, schema: apparatus.schema ?? schema, 'reading-types': types },
    },
    view: settings.view,
    usual: settings.profile === undefined ? WITH_SIGNS : LAST_STATE,
    correctionsAsEntries: settings.kind !== 'diplomatic',
    countsVerses: true,
  };
}
