import { findTarget, openProject, Session, settingsFor, type Declaration } from '../engine/host.js';
import { builtInSteps } from '../steps/index.js';
import { optionsOf, type ProjectFlags } from './flags.js';

/** Loads a pipeline or step by name, for the commands that look at one without running it. */
export async function open(
  name: string,
  flags: ProjectFlags,
): Promise<{ session: Session; declaration: Declaration }> {
  const project = openProject(process.cwd(), flags.config);
  const target = findTarget(project, name);
  const session = new Session(
    builtInSteps,
    settingsFor(project, target.parameters, { ...optionsOf(flags), cache: false }),
  );
  return { session, declaration: await session.find(target) };
}
