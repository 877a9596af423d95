import { contentTypeOfName, DEFAULT_CONTENT_TYPES } from '../../model/content-type.js';
import { resolveUri } from '../../model/uri.js';
import { createAttribute, createElement } from '../../xml/build.js';
import { NS, qname, type QName } from '../../xml/names.js';
import { attributeOf } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { isWrappedAsText, READ_DATA } from '../../xpath/read-data.js';
import { asTemplate, nameIn, refuse, required, standIn } from './elements.js';
import { literal } from './expressions.js';
import type { Scope } from './scope.js';

/** A `p:data` becomes an inline wrapper whose content is read when the pipeline runs. */
export function upgradeData(data: XmlElement, { baseUri }: Scope): XmlElement {
  const uri = resolveUri(required(data, 'href'), baseUri);
  // A media type and its charset mean the same in any case, and pipelines compare them in lower case.
  const contentType =
    attributeOf(data, 'content-type')?.toLowerCase() ??
    contentTypeOfName(uri) ??
    DEFAULT_CONTENT_TYPES.binary;
  const wrapper = wrapperOf(data);
  const name = (local: string): QName =>
    wrapper.namespace === NS.c ? qname(local) : qname(`c:${local}`, NS.c);
  const attributes = [createAttribute(name('content-type'), asTemplate(contentType))];
  if (!isWrappedAsText(contentType)) attributes.push(createAttribute(name('encoding'), 'base64'));
  const content = `{${READ_DATA}(${literal(uri)}, ${literal(contentType)})}`;
  const document = { ...createElement(wrapper, attributes, content), location: data.location };
  return standIn(data, 'inline', { 'expand-text': 'true', 'xml:base': uri }, document);
}

function wrapperOf(data: XmlElement): QName {
  const [wrapper, prefix, namespace] = ['wrapper', 'wrapper-prefix', 'wrapper-namespace'].map((name) =>
    attributeOf(data, name),
  );
  if (prefix === undefined && namespace === undefined) {
    if (wrapper === undefined) return qname('c:data', NS.c);
    return (
      nameIn(data, 'wrapper') ??
      refuse(data, 'err:XS0077', `the wrapper "${wrapper}" is not a name with a bound prefix`)
    );
  }
  if (wrapper === undefined || wrapper.includes(':') || namespace === undefined) {
    const message = 'wrapper-prefix needs a wrapper-namespace, and that needs a wrapper without a prefix';
    return refuse(data, 'err:XD0034', message);
  }
  return { namespace, local: wrapper, prefix: prefix ?? '' };
}
