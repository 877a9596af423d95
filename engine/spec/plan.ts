import { expandedName } from '../xml/names.js';
import type { Call, Context, Scenario } from './scenario.js';

/** The scenarios that run: those with no inner ones, each with all that it inherits. */
export function leavesOf(scenario: Scenario): Scenario[] {
  if (scenario.scenarios.length === 0) return [scenario];
  return scenario.scenarios.flatMap((inner) => leavesOf(inherit(inner, scenario)));
}

export function inherit(inner: Scenario, outer: Scenario): Scenario {
  return {
    ...inner,
    label: [outer.label, inner.label].filter(Boolean).join(' '),
    pending: inner.pending ?? outer.pending,
    focus: inner.focus === true || outer.focus,
    xfail: inner.xfail === true || outer.xfail,
    documentation: [...(outer.documentation ?? []), ...(inner.documentation ?? [])],
    call: mergeCalls(outer.call, inner.call),
  };
}

function mergeCalls(outer: Call, inner: Call): Call {
  return {
    script: inner.script ?? outer.script,
    step: inner.step ?? (inner.script ? undefined : outer.step),
    inputs: override(outer.inputs, inner.inputs, ({ port }) => port ?? ''),
    options: override(outer.options, inner.options, ({ name }) => expandedName(name)),
    parameters: override(
      outer.parameters,
      inner.parameters,
      ({ name, port }) => `${port ?? ''} ${expandedName(name)}`,
    ),
    files: override(outer.files, inner.files, ({ path }) => path),
    documentation: [...(outer.documentation ?? []), ...(inner.documentation ?? [])],
  };
}

/** An item keeps the place of the one that it replaces, so the inherited options that read it still come after it. */
function override<Item>(outer: readonly Item[], inner: readonly Item[], key: (item: Item) => string): Item[] {
  return [...new Map([...outer, ...inner].map((item) => [key(item), item])).values()];
}

/** Focus on an expectation outranks focus on a scenario. Without either, everything stays. */
export function applyFocus(leaves: readonly Scenario[]): readonly Scenario[] {
  const narrow = (context: Context): Context => ({
    ...context,
    expectations: context.expectations.filter(({ focus }) => focus),
  });
  const narrowed = leaves
    .map((leaf) => ({ ...leaf, contexts: leaf.contexts.map(narrow) }))
    .filter(({ contexts }) => contexts.some(({ expectations }) => expectations.length > 0));
  return narrowed.length > 0 ? narrowed : focused(leaves, (leaf) => leaf.focus);
}

export function focused<Item>(
  items: readonly Item[],
  hasFocus: (item: Item) => boolean | undefined,
): readonly Item[] {
  return items.some(hasFocus) ? items.filter(hasFocus) : items;
}

/** A scenario that does not look at the errors itself first checks that there are none. */
export function withErrorCheck(scenario: Scenario): readonly Context[] {
  const { contexts, location } = scenario;
  if (contexts.some(({ documents }) => documents.some(({ type }) => type === 'errors'))) return contexts;
  const check: Context = {
    label: 'errors',
    location,
    documents: [{ type: 'errors', location }],
    expectations: [{ type: 'count', max: 0, label: 'raises no error', location }],
  };
  return [check, ...contexts];
}
