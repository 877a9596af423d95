import { bundledPipelines, Session, type Declaration } from '../engine/host.js';
import { NS, PACKAGE_URI, qname } from '../engine/index.js';
import { builtInSteps } from '../steps/index.js';

/** All that ships with pecia and can be run by name, loaded, under headings. */
export async function loadCatalog(): Promise<
  Record<'Bundled pipelines' | 'Steps' | 'XProc steps', Declaration[]>
> {
  const session = new Session(builtInSteps, { projectUri: PACKAGE_URI });
  const steps = async (namespace: string): Promise<Declaration[]> => {
    const names = Object.keys(builtInSteps.get(namespace) ?? {}).sort();
    const found = await Promise.all(names.map((name) => session.loader.builtIn(qname(name, namespace))));
    return found.filter((declaration) => declaration !== undefined).filter(({ internal }) => !internal);
  };
  const pipelines: Declaration[] = [];
  for (const [name, uri] of bundledPipelines()) pipelines.push(await session.find({ name, uri }));
  return { 'Bundled pipelines': pipelines, Steps: await steps(NS.pecia), 'XProc steps': await steps(NS.p) };
}
