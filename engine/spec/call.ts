import { PeciaError } from '../diagnostics/problem.js';
import { suggestFrom } from '../diagnostics/suggest.js';
import { Document } from '../model/document.js';
import type { Declaration, OptionDeclaration } from '../model/pipeline.js';
import { atomic, type Sequence } from '../model/values.js';
import type { Given } from '../run/evaluate/call.js';
import { evaluateValue } from '../run/evaluate/values.js';
import { findPort } from '../run/main-ports.js';
import type { Session } from '../run/session.js';
import { parameterSet } from '../syntax/xproc-1/parameters.js';
import { createElement } from '../xml/build.js';
import { expandedName, lexicalName, sameName } from '../xml/names.js';
import { resolveSources, variablesAt, type Scene } from './documents.js';
import { attempt, type Outcome } from './outcome.js';
import type { Call, Place, Setting } from './scenario.js';
import { loadSubject, placing, type Subject } from './subject.js';
import { openSession, type Suite } from './suite.js';

/** Calls a subject. A mistake in the call itself is thrown; one that the step meets is part of the outcome. */
export async function perform(
  call: Call,
  subject: Subject,
  scene: Scene,
  location: Place,
  suite: Suite,
): Promise<Outcome> {
  const settings = await evaluateSettings(call, subject.declaration, scene);
  const byName = (list: readonly Setting[]): Map<string, Sequence> =>
    new Map(list.map((setting) => [expandedName(setting.name), settings.get(setting) ?? []]));
  const setsStatic = call.options.some((setting) => optionFor(setting, subject.declaration)?.staticValue);
  const { declaration } = setsStatic
    ? await loadSubject(call, location, suite, byName(call.options))
    : subject;

  const inputs = new Map(subject.inputs);
  for (const { port = '', documents, location: place } of call.inputs) {
    const name = await placing(place, () => findPort(port, declaration, 'input').port);
    inputs.set(name, await resolveSources(documents, scene));
  }
  // A parameter goes to its parameter port if there is one, and is a parameter of the run otherwise.
  const ports = new Map(call.parameters.map((setting) => [setting, parameterPortOf(setting, declaration)]));
  const goingTo = (port: string | undefined): Setting[] =>
    call.parameters.filter((each) => ports.get(each) === port);
  for (const port of new Set(ports.values())) {
    if (port !== undefined)
      inputs.set(port, [...(inputs.get(port) ?? []), parameterSet(byName(goingTo(port)))]);
  }

  const session = openSession(suite, subject.parameters, { parameters: byName(goingTo(undefined)) });
  const options = new Map<string, Given>(
    call.options.map((setting) => [
      expandedName(setting.name),
      { value: settings.get(setting) ?? [], context: staticContextOf(setting, scene), loose: setting.loose },
    ]),
  );
  checkRequired(declaration, options, session, location);
  return {
    declaration,
    inputs,
    settings,
    ...(await attempt(session, declaration, inputs, options, subject.diagnostics)),
  };
}

function optionFor({ name }: Setting, { options }: Declaration): OptionDeclaration | undefined {
  return options.find((option) => sameName(option.name, name));
}

function staticContextOf(
  { namespaces, location, inTemporaryFolder }: Setting,
  scene: Scene,
): Given['context'] {
  return { namespaces, location, baseUri: inTemporaryFolder ? scene.temporaryFolder : location.uri };
}

/** Each expression sees the options written before it, and they hide the built-in variables. */
async function evaluateSettings(
  call: Call,
  declaration: Declaration,
  scene: Scene,
): Promise<Map<Setting, Sequence>> {
  const values = new Map<Setting, Sequence>();
  const earlier = new Map<string, Sequence>();
  for (const setting of [...call.options, ...call.parameters]) {
    const option = optionFor(setting, declaration);
    const isOption = call.options.includes(setting);
    if (isOption && !option) throw unknownOption(setting, declaration);
    const place = staticContextOf(setting, scene);
    const focus = {
      context: Document.xml(createElement('context'), place),
      variables: new Map([...variablesAt(setting.location, scene), ...earlier]),
    };
    const value = await placing(setting.location, () =>
      evaluateValue(
        setting.value(place, isOption ? option?.form : undefined),
        focus,
        scene.session.workspace,
      ),
    );
    values.set(setting, isOption ? value : value.map((item) => asParameter(item, setting, scene)));
    if (isOption) earlier.set(expandedName(setting.name), value);
  }
  return values;
}

/** Like one from `-p`, a parameter remembers where it was written, in case it is read as a path. */
function asParameter(
  item: Sequence[number],
  { location }: Setting,
  { temporaryFolder }: Scene,
): Sequence[number] {
  if (item.kind !== 'atomic' || !['string', 'untypedAtomic'].includes(item.type)) return item;
  const value = item.value.replace(`${temporaryFolder}/`, () => temporaryFolder);
  return { ...atomic('untypedAtomic', value), baseUri: location.uri };
}

function unknownOption({ name, location }: Setting, { label, options }: Declaration): PeciaError {
  const known = options.map((option) => lexicalName(option.name));
  return new PeciaError({
    code: 'err:XS0031',
    message: `${label} has no option "${lexicalName(name)}"`,
    location,
    help:
      label === 'xslt'
        ? 'those of a stylesheet go under "parameters"'
        : suggestFrom(lexicalName(name), known),
  });
}

function parameterPortOf({ port, location }: Setting, { label, inputs }: Declaration): string | undefined {
  const found = inputs.find((input) =>
    port === undefined ? input.parameters === 'primary' : input.port === port,
  );
  if (found || port === undefined) return found?.port;
  throw new PeciaError({ code: 'err:XS0034', message: `${label} has no parameter port "${port}"`, location });
}

function checkRequired(
  { label, options }: Declaration,
  given: ReadonlyMap<string, Given>,
  session: Session,
  location: Place,
): void {
  const missing = options.find(
    ({ name, required }) =>
      required && !given.has(expandedName(name)) && !session.settings.parameters?.has(expandedName(name)),
  );
  if (!missing) return;
  const message = `${label} needs the option "${lexicalName(missing.name)}"`;
  throw new PeciaError({
    code: 'err:XS0018',
    message,
    location,
    help: 'set it in this scenario or one around it',
  });
}
