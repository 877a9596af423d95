import { findTarget, openProject, Session, settingsFor, type Declaration } from '../engine/host.js';
import { builtInSteps } from '../steps/index.js';
import { optionsOf, type ProjectFlags } from './flags.js';

/** Loads a pipeline or step by name, for the commands that look at one without running it. */
export async function open(
  name: string,
  flags: ProjectFlags,
): Promise<{ session: Session; declaration: Declaration }> {
  const { session, target } = locate(name, flags);
  return { session, declaration: await session.find(target) };
}

/** Like `open`, but a library gives all its steps. */
export async function openAll(
  name: string,
  flags: ProjectFlags,
): Promise<{ session: Session; declarations: readonly Declaration[] }> {
  const { session, target } = locate(name, flags);
  if (target.uri === undefined) return { session, declarations: [await session.find(target)] };
  const { main, declarations } = await session.load(target.uri);
  return { session, declarations: main ? [main] : declarations };
}

function locate(
  name: string,
  flags: ProjectFlags,
): { session: Session; target: ReturnType<typeof findTarget> } {
  const project = openProject(process.cwd(), flags.config);
  const target = findTarget(project, name);
  const session = new Session(
    builtInSteps,
    settingsFor(project, target.parameters, { ...optionsOf(flags), cache: false }),
  );
  return { session, target };
}
