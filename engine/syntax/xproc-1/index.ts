import type { XmlElement } from '../../xml/tree.js';
import type { Loader } from '../module.js';
import { upgradeDeclaration } from './declarations.js';
import { checkRules } from './rules.js';
import { collectSignatures } from './signatures.js';

/**
 * Rewrites an XProc 1.0 pipeline or library as XProc 3.1, so that the checker and the runtime serve both.
 * Every element of the result has the location of the one that it stands for.
 */
export async function upgrade(
  root: XmlElement,
  baseUri: string | undefined,
  loader: Loader,
): Promise<XmlElement> {
  checkRules(root);
  let names = 0;
  return upgradeDeclaration(root, {
    signatures: await collectSignatures(root, baseUri, loader),
    resources: loader.resources,
    freshName: () => `_upgrade.${++names}`,
    baseUri,
    version: 1,
    bindings: new Map(),
    hasDefault: false,
  });
}
