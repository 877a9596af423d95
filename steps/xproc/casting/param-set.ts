import {
  atomic,
  attributeOf,
  childElements,
  createDocument,
  Document,
  expandedName,
  isWhitespace,
  lexicalName,
  qname,
  resolveName,
  textOf,
  type MapItem,
  type QName,
  type Sequence,
  type StepContext,
  type XmlElement,
} from '../../../engine/index.js';
import { failingAs, stepError } from '../errors.js';
import { isStepElement } from '../vocabulary.js';

/** The map that a `c:param-set` describes, from each QName to its value. */
export async function readParamSet(context: StepContext, set: XmlElement): Promise<MapItem> {
  checkAttributes(set, []);
  const entries = new Map<string, MapItem['entries'][number]>();
  for (const param of childElements(set)) {
    const { location, name: found } = param;
    if (!isStepElement(param, 'param')) {
      throw stepError('XD0018', `a c:param-set holds only c:param elements, not <${lexicalName(found)}>`, {
        location,
      });
    }
    checkAttributes(param, ['name', 'namespace', 'value', 'as']);
    const name = nameOf(param);
    entries.set(expandedName(name), [{ kind: 'qname', name }, await valueOf(context, param)]);
  }
  return { kind: 'map', entries: [...entries.values()] };
}

function checkAttributes(element: XmlElement, allowed: readonly string[]): void {
  const wrong = element.attributes.find(({ name }) => name.namespace === '' && !allowed.includes(name.local));
  if (!wrong) return;
  throw stepError(
    'XD0014',
    `<${lexicalName(element.name)}> cannot have the attribute "${wrong.name.local}"`,
    { location: element.location },
  );
}

function nameOf(param: XmlElement): QName {
  const { location, namespaces } = param;
  const lexical = attributeOf(param, 'name') ?? '';
  const namespace = attributeOf(param, 'namespace');
  const { prefix } = qname(lexical);
  const name = resolveName(
    lexical,
    namespace === undefined ? namespaces : new Map([[prefix, namespace], ...namespaces]),
  );
  if (!name)
    throw stepError('XD0061', `the parameter name "${lexical}" is not a QName with a declared prefix`, {
      location,
    });
  if (namespace === undefined) return name;
  if (prefix && name.namespace !== namespace) {
    throw stepError('XD0025', `the prefix of "${lexical}" does not stand for the namespace ${namespace}`, {
      location,
    });
  }
  return { ...name, namespace };
}

async function valueOf(context: StepContext, param: XmlElement): Promise<Sequence> {
  const { location, namespaces, children } = param;
  const written = attributeOf(param, 'value');
  if (written !== undefined && children.length > 0)
    throw stepError('XD0081', 'this c:param has both a value attribute and content', { location });
  const document = Document.xml(createDocument(children));
  const isMarkup = children.some((child) => child.kind === 'element');
  const as = attributeOf(param, 'as');
  const value: Sequence = isMarkup
    ? children.flatMap((child, index) =>
        child.kind === 'text' && isWhitespace(child.value) ? [] : [{ kind: 'node', document, path: [index] }],
      )
    : [atomic(as === undefined ? 'string' : 'untypedAtomic', written ?? textOf(param))];
  if (as === undefined) return value;
  return failingAs('XD0082', `the value of this c:param is not of the type ${as}`, () =>
    context.convert(value, { source: as, namespaces, location }),
  );
}
