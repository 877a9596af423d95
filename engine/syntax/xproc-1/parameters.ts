import { PeciaError } from '../../diagnostics/problem.js';
import { Document } from '../../model/document.js';
import { atomic, stringOf, type Sequence } from '../../model/values.js';
import { createElement } from '../../xml/build.js';
import { expandedName, fromExpandedName, lexicalName, NS, qname, resolveName } from '../../xml/names.js';
import { attributeOf, childElements } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';

/** Parameters, by expanded name, as the document that a parameter port carries. An empty value is left out. */
export function parameterSet(parameters: ReadonlyMap<string, Sequence>): Document {
  const entries = [...parameters].map(([key, value]) => {
    const { local, namespace } = fromExpandedName(key);
    const attributes = { name: local, namespace, value: value.map(stringOf).join('') };
    return value.length > 0 && createElement(qname('c:param', NS.c), attributes);
  });
  return Document.xml(createElement(qname('c:param-set', NS.c), [], entries));
}

/** What the documents on a parameter port set, by expanded name. Of two values for a name, the later wins. */
export function foldParameters(documents: readonly Document[]): Map<string, Sequence> {
  const entries = documents
    .flatMap((document) => childElements(document.tree))
    .flatMap((root) => (isStepElement(root, 'param-set') ? childElements(checkAttributes(root, [])) : root))
    // A configuration is a parameter set too, and may name pipelines beside its parameters.
    .filter(({ name }) => name.namespace !== NS.pecia);
  return new Map(entries.map(readParameter));
}

function isStepElement({ name }: XmlElement, local: string): boolean {
  return name.namespace === NS.c && name.local === local;
}

function checkAttributes(element: XmlElement, allowed: readonly string[]): XmlElement {
  const odd = element.attributes.find(({ name }) => name.namespace === '' && !allowed.includes(name.local));
  if (!odd) return element;
  const message = `${lexicalName(element.name)} has no attribute "${odd.name.local}"`;
  throw new PeciaError({ code: 'err:XD0014', message, location: element.location });
}

function readParameter(element: XmlElement): [string, Sequence] {
  const refuse = (code: string, message: string): never => {
    throw new PeciaError({ code, message, location: element.location });
  };
  if (!isStepElement(element, 'param')) {
    refuse(
      'err:XD0018',
      `a parameter port takes c:param and c:param-set, not <${lexicalName(element.name)}>`,
    );
  }
  const attributes = ['name', 'namespace', 'value'];
  checkAttributes(element, attributes);
  const [written = '', namespace, value] = attributes.map((name) => attributeOf(element, name));
  const bound = resolveName(written, element.namespaces);
  const name = namespace ? qname(written, namespace) : bound;
  if (bound?.prefix && bound.namespace !== name?.namespace) {
    refuse('err:XD0025', `the prefix of "${written}" is not bound to the namespace that the parameter names`);
  }
  if (name?.namespace === NS.p) refuse('err:XD0031', 'a parameter cannot be in the XProc namespace');
  return name?.local && value !== undefined
    ? [expandedName(name), [atomic('untypedAtomic', value)]]
    : refuse('err:XD0014', 'a c:param needs a valid name and a value');
}
