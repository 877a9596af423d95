import type { XmlDocument } from '../../xml/tree.js';
import type { Loader, Module } from '../module.js';
import { Declarations } from './declarations.js';
import { checkGrammar } from './grammar.js';
import { StaticAnalysis } from './static-analysis.js';

/**
 * Reads a `p:declare-step` or `p:library`, and all that it imports. Only XProc's syntax is checked here;
 * names, ports and connections are left to the checker that YAML pipelines go through as well.
 */
export async function readXProc(document: XmlDocument, loader: Loader): Promise<Module> {
  const analysis = new StaticAnalysis(loader);
  const { files, visibility } = analysis;
  const root = await files.read(document);
  if (!root.isIncluded) root.fail('err:XS0059', 'the "use-when" of the root element leaves no pipeline');

  const roots = files.roots.filter(({ isIncluded }) => isIncluded);
  for (const each of roots) checkGrammar(each);
  const declarations = new Declarations(loader, analysis);
  await declarations.read(roots);

  const main = root.kind === 'declare-step' ? declarations.of({ source: root }) : undefined;
  return {
    main,
    declarations: main ? [main] : visibility.exportedTypes(root).map((type) => declarations.of(type)),
    statics: analysis.valuesOf(visibility.exportedOptions(root)),
  };
}
