import { expandedName, qname, resolveName, type Namespaces } from '../../xml/names.js';
import type { XmlElement } from '../../xml/tree.js';
import { tokensOf } from '../../xml/whitespace.js';

/** The namespaces of the steps that only XProc 1.0 pipelines call. */
export const LEGACY_NS = {
  /** Where the upgrade moves a standard step whose signature changed in 3.1. */
  p1: 'urn:pecia:xproc-1',
  cx: 'http://xmlcalabash.com/ns/extensions',
  cxf: 'http://xmlcalabash.com/ns/extensions/fileutils',
  cxo: 'http://xmlcalabash.com/ns/extensions/osutils',
  pxp: 'http://exproc.org/proposed/steps',
  pxf: 'http://exproc.org/proposed/steps/file',
  pos: 'http://exproc.org/proposed/steps/os',
} as const;

/** The options that name a QName in three parts: the name, and the stem of its `-prefix` and `-namespace`. */
export const SPLIT_NAMES = new Map([
  ['add-attribute', ['attribute-name', 'attribute']],
  ['label-elements', ['attribute', 'attribute']],
  ['rename', ['new-name', 'new']],
  ['pack', ['wrapper', 'wrapper']],
  ['wrap', ['wrapper', 'wrapper']],
  ['wrap-sequence', ['wrapper', 'wrapper']],
  ['error', ['code', 'code']],
]);

export const EVAL = qname('cx:eval', LEGACY_NS.cx);

/** A list of element names that needs no namespace bindings to be understood. */
export function expandNames(list: string, namespaces: Namespaces): string {
  const names = tokensOf(list).map((token) => {
    const name = resolveName(token, namespaces);
    return name
      ? expandedName(
          name.prefix ? name : { ...name, namespace: name.namespace || (namespaces.get('') ?? '') },
        )
      : token;
  });
  return names.join(' ');
}

/** `cx:import`, which XProc 3.1 adopted as `p:import-functions`. */
export function isFunctionImport({ name }: XmlElement): boolean {
  return name.namespace === LEGACY_NS.cx && name.local === 'import';
}
