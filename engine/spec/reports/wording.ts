import type { Location, Problem } from '../../diagnostics/problem.js';
import { relativePath } from '../../model/uri.js';
import { toJson, type Sequence } from '../../model/values.js';
import type { DiffLine, ScenarioResult, Tally } from '../results.js';

// The phrases that all reports share. `folder` is the URI to which file names are relative.

export const DIFF_SIGNS: Readonly<Record<DiffLine['side'], string>> = {
  expected: '-',
  actual: '+',
  both: ' ',
};

export function placeOf(location: Location | undefined, folder: string): string {
  if (location?.uri === undefined) return '';
  return relativePath(folder, location.uri) + (location.line === undefined ? '' : `:${location.line}`);
}

export function titleOf(
  { label, scenario, location }: Pick<ScenarioResult, 'label' | 'scenario' | 'location'>,
  folder: string,
): string {
  return label || (scenario ? placeOf(location, folder) : 'this spec cannot be run');
}

export function problemText({ code, message, location, step, help }: Problem, folder: string): string {
  const details = [
    placeOf(location, folder),
    step && `in ${step.type} ${placeOf(step.location, folder)}`.trim(),
    help && `help: ${help}`,
  ];
  return [`${code}: ${message}`, ...details.filter(Boolean)].join('\n  ');
}

export function summaryOf({ passed, failed, pending, errors }: Tally): string {
  return [
    `${passed} passed`,
    failed && `${failed} failed`,
    pending && `${pending} pending`,
    errors && `${errors} error${errors === 1 ? '' : 's'}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function valueText(value: Sequence): string {
  const json = toJson(value) ?? '';
  return typeof json === 'string' ? json : JSON.stringify(json);
}
