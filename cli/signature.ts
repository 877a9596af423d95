import type { Declaration, OptionDeclaration, Port } from '../engine/host.js';
import { lexicalName, stringOf } from '../engine/index.js';

/** The ports and options of a step type, as rows of name, type, note and description. */
export function signatureOf({ inputs, outputs, options }: Declaration): Record<string, string[][]> {
  return { Inputs: inputs.map(portRow), Outputs: outputs.map(portRow), Options: options.map(optionRow) };
}

function portRow({ port, contentTypes, sequence, primary, description }: Port): string[] {
  const type = contentTypes.startsWith('any -') ? 'binary' : contentTypes;
  return [port, `${type}${sequence ? '*' : ''}`, primary ? 'primary' : '', description ?? ''];
}

function optionRow(option: OptionDeclaration): string[] {
  const { name, required, defaultText, description } = option;
  const fallback =
    defaultText ?? (option.default?.kind === 'select' ? option.default.expression.source : undefined);
  const note = required ? 'required' : fallback === undefined ? '' : `default: ${fallback || '""'}`;
  return [lexicalName(name), typeOf(option), note, description ?? ''];
}

function typeOf({ as, form, values, named = {} }: OptionDeclaration): string {
  const type = (as?.source ?? 'any')
    .replace(/\?$/, '')
    .replace(/^item\(\)\*$/, 'any')
    .replace(/^map\(.*/, 'map');
  const many = type.endsWith('*') ? '*' : '';
  if (values) return values.map(stringOf).join(' | ');
  return form
    ? [...Object.keys(named), form + many].join(' | ')
    : type.replace(/^xs:/, '').replace('double', 'number');
}
