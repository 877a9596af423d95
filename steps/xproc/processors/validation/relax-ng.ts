import {
  attributeOf,
  rewrite,
  withAttribute,
  withChildren,
  createElement,
  qname,
  type Document,
  type StepContext,
  type XmlDocument,
} from '../../../../engine/index.js';
import { parseCompactSyntax, RELAX_NG } from './compact-syntax.js';
import type { Finding } from './finding.js';
import { validate } from './libxml.js';
import { readSchemaSet, type SchemaLanguage, type SchemaSet } from './schema-set.js';

const WITH_IDS: SchemaLanguage = {
  namespace: RELAX_NG,
  invalidSchema: 'err:XC0153',
  links: { include: 'href', externalRef: 'href' },
  treeOf: (schema) =>
    schema.kind === 'text' ? parseCompactSyntax(schema.text, schema.baseUri) : schema.tree,
  contentTypeOf: (uri) => (/\.rnc$/i.test(uri) ? 'application/relax-ng-compact-syntax' : 'application/xml'),
};

/** libxml2 always checks identifiers and references, so to leave them alone they become plain names. */
const WITHOUT_IDS: SchemaLanguage = {
  ...WITH_IDS,
  treeOf: (schema) =>
    rewrite(
      WITH_IDS.treeOf(schema),
      {
        data(data) {
          const type = attributeOf(data, 'type')?.trim() ?? '';
          if (!/^ID(REFS?)?$/.test(type)) return data;
          const name = withAttribute(data, 'type', 'NCName');
          if (type !== 'IDREFS') return name;
          const names = createElement(qname('oneOrMore', RELAX_NG), {}, withChildren(name, []));
          return createElement(qname('list', RELAX_NG), {}, names);
        },
      },
      { namespace: RELAX_NG },
    ),
};

export async function validateRelaxNg(
  source: XmlDocument,
  schema: Document,
  { checkIds }: { readonly checkIds: boolean },
  context: Pick<StepContext, 'load'>,
): Promise<{ findings: Finding[]; schemas: SchemaSet }> {
  const language = checkIds ? WITH_IDS : WITHOUT_IDS;
  const schemas = await readSchemaSet(schema, language, context);
  return { findings: validate(source, schemas, language), schemas };
}
