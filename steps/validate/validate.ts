import {
  defineStep,
  NS,
  option,
  PeciaError,
  rootElement,
  z,
  type Document,
  type StepContext,
} from '../../engine/index.js';
import { RELAX_NG } from '../xproc/processors/validation/compact-syntax.js';
import type { Finding } from '../xproc/processors/validation/finding.js';
import { validateRelaxNg } from '../xproc/processors/validation/relax-ng.js';
import { embeddedSchematron, SCHEMATRON } from '../xproc/processors/validation/schematron-schema.js';
import { validateSchematron } from '../xproc/processors/validation/schematron.js';
import { validateXmlSchema } from '../xproc/processors/validation/xml-schema.js';
import { associatedSchemas, type Association } from './xml-model.js';

export const validate = defineStep({
  name: 'validate',
  description: 'Reports where a document breaks its schema, by file and line, and passes it on',
  costly: true,
  inputs: { source: { contentTypes: 'xml html' } },
  outputs: { result: { contentTypes: 'xml html' } },
  options: z.object({
    schema: option
      .path()
      .optional()
      .describe("RELAX NG, XML Schema or Schematron; by default, what the document's xml-model names"),
    'embedded-schematron': z
      .boolean()
      .default(false)
      .describe('Also apply the Schematron rules inside the schema'),
  }),
  async run({ source }, { schema, 'embedded-schematron': withEmbedded }, context) {
    const associations: Association[] =
      schema === undefined ? associatedSchemas(source.tree) : [{ uri: schema }];
    if (schema !== undefined && withEmbedded) associations.push({ uri: schema, language: SCHEMATRON });
    if (associations.length === 0) {
      context.warn({
        code: 'no-schema',
        message: 'this document is well-formed, but there is no schema to validate it against',
        location: { uri: source.baseUri },
        help: 'name one with -p schema=FILE, or in an xml-model instruction',
      });
    }
    const findings: Finding[][] = [];
    for (const association of associations) findings.push(await findingsOf(source, association, context));
    const byLine = findings.flat().sort((a, b) => (a.location.line ?? 0) - (b.location.line ?? 0));
    for (const { severity, message, location } of byLine) {
      if (severity === 'error') context.error({ code: 'invalid', message, location });
      else context.warn({ code: 'schema-warning', message, location });
    }
    return { result: source };
  },
});

async function findingsOf(
  source: Document,
  { uri, language, phase }: Association,
  context: StepContext,
): Promise<Finding[]> {
  const schema = await context.load(uri);
  const namespace = schema.kind === 'text' ? RELAX_NG : rootElement(schema.tree)?.name.namespace;
  if (namespace === SCHEMATRON)
    return (await validateSchematron(source, schema.tree, { phase }, context)).findings;
  if (language === SCHEMATRON) {
    return (await validateSchematron(source, embeddedSchematron(schema.tree), {}, context)).findings;
  }
  if (namespace === RELAX_NG)
    return (await validateRelaxNg(source.tree, schema, { checkIds: true }, context)).findings;
  if (namespace === NS.xs) return (await validateXmlSchema(source.tree, [schema], {}, context)).findings;
  throw new PeciaError({
    code: 'unknown-schema',
    message: 'this is not a schema in RELAX NG, XML Schema or Schematron',
    location: { uri },
    help: 'from a TEI customization (ODD), generate a RELAX NG schema first',
  });
}
