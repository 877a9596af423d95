import {
  attributeOf,
  createElement,
  qname,
  rewrite,
  withAttribute,
  withChildren,
  type Document,
  type StepContext,
  type XmlDocument,
  type XmlElement,
} from '../../../../engine/index.js';
import { parseCompactSyntax, RELAX_NG } from './compact-syntax.js';
import { checkIdentifiers, ID_TYPE } from './dtd-compatibility.js';
import type { Finding } from './finding.js';
import { validate } from './libxml.js';
import { readSchemaSet, type SchemaLanguage, type SchemaSet } from './schema-set.js';

const LANGUAGE: SchemaLanguage = {
  namespace: RELAX_NG,
  invalidSchema: 'err:XC0153',
  links: { include: 'href', externalRef: 'href' },
  treeOf(schema) {
    const tree = schema.kind === 'text' ? parseCompactSyntax(schema.text, schema.baseUri) : schema.tree;
    return rewrite(tree, { data: withoutIdType }, { namespace: RELAX_NG });
  },
  contentTypeOf: (uri) => (/\.rnc$/i.test(uri) ? 'application/relax-ng-compact-syntax' : 'application/xml'),
};

export async function validateRelaxNg(
  source: XmlDocument,
  schema: Document,
  { checkIds }: { readonly checkIds: boolean },
  context: Pick<StepContext, 'load'>,
): Promise<{ findings: Finding[]; schemas: SchemaSet }> {
  const schemas = await readSchemaSet(schema, LANGUAGE, context);
  const findings = validate(source, schemas, LANGUAGE);
  return { findings: checkIds ? [...findings, ...checkIdentifiers(source, schemas)] : findings, schemas };
}

/** libxml2 would always check identifiers, and print what it finds without a place. It gets plain names instead. */
function withoutIdType(data: XmlElement): XmlElement {
  const type = attributeOf(data, 'type')?.trim() ?? '';
  if (!/^ID(REFS?)?$/.test(type)) return data;
  const datatypeLibrary = 'http://www.w3.org/2001/XMLSchema-datatypes';
  const name = withAttribute(
    withAttribute(withAttribute(data, 'type', 'NCName'), 'datatypeLibrary', datatypeLibrary),
    ID_TYPE,
    type,
  );
  if (type !== 'IDREFS') return name;
  const names = createElement(qname('oneOrMore', RELAX_NG), {}, withChildren(name, []));
  return createElement(qname('list', RELAX_NG), {}, names);
}
