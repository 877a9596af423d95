// SaxonJS passes on neither the attributes of an `xsl:result-document`, nor more than the first item of its content.
import { createAttribute, createElement, withChildren, withFields } from '../../xml/build.js';
import { attributeOf } from '../../xml/query.js';
import type { XmlContent, XmlElement } from '../../xml/tree.js';
import { inPlaceOf, isStandardAttribute, isXsl, isYes, xsl } from './vocabulary.js';

/** Names the element that carries the attributes to pecia, in a message. */
export const OUTPUT_MARK = 'pecia-output';

/** The stylesheet parameter that holds a function: whether the result that was last announced is no tree. */
export const IS_RAW = 'pecia-is-raw';

/** Whether an `xsl:output` or `xsl:result-document` may ask for a sequence instead of a tree. */
export function mayAskForRawResult(element: XmlElement): boolean {
  if (!isXsl(element, 'output', 'result-document')) return false;
  const method = attributeOf(element, 'method') ?? 'xml';
  return !isYes(attributeOf(element, 'build-tree') ?? 'yes') || !/^\s*(xml|x?html|text)\s*$/.test(method);
}

export function announced(resultDocument: XmlElement, hasRawOutput: boolean): XmlContent {
  return [
    announcement(resultDocument),
    withChildren(resultDocument, asOneItem(resultDocument, hasRawOutput)),
  ];
}

function announcement(resultDocument: XmlElement): XmlElement {
  const { attributes, namespaces } = resultDocument;
  const settings = attributes.filter(
    (each) => each.name.namespace === '' && each.name.local !== 'href' && !isStandardAttribute(each),
  );
  const bindings = JSON.stringify([...namespaces]).replace(/[{}]/g, '$&$&');
  const carrier = createElement(OUTPUT_MARK, [...settings, createAttribute('namespaces', bindings)]);
  const inherited = new Map([...namespaces].filter(([prefix]) => prefix !== ''));
  return inPlaceOf(resultDocument, 'message', {}, withFields(carrier, { namespaces: inherited }));
}

/**
 * A tree is one document node, and a sequence goes into an array. That takes a variable, within which no further
 * result document may be written, so where the method is computed it is only done once that is known.
 */
function asOneItem(resultDocument: XmlElement, hasRawOutput: boolean): XmlContent {
  const { children } = resultDocument;
  const tree = xsl('document', {}, children);
  const array = [
    xsl('variable', { name: 'pecia-result', as: 'item()*' }, children),
    xsl('sequence', { select: '[$pecia-result]' }),
  ];
  if (!hasRawOutput && !mayAskForRawResult(resultDocument)) return tree;
  const isCertain = /^\s*(json|adaptive)\s*$/.test(attributeOf(resultDocument, 'method') ?? '');
  if (isCertain) return array;
  return xsl('choose', {}, xsl('when', { test: `not($${IS_RAW}())` }, tree), xsl('otherwise', {}, array));
}
