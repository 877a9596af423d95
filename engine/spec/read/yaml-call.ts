import type * as z from 'zod';
import { PeciaError } from '../../diagnostics/problem.js';
import { Document } from '../../model/document.js';
import { parseDocument } from '../../model/parse-document.js';
import { encodePath, hasScheme, resolvePath } from '../../model/uri.js';
import { parseXml } from '../../xml/parse.js';
import type { Call, Script, Setting, Source, SourceKind } from '../scenario.js';
import { documentSchema, type scenarioSchema } from './yaml-schema.js';
import type { SpecValue } from './yaml-value.js';

type CallKeys = Pick<
  z.output<typeof scenarioSchema>,
  'run' | 'step' | 'inputs' | 'options' | 'parameters' | 'files'
>;

export function readCall(call: SpecValue, keys: CallKeys): Call {
  const settings = (key: 'options' | 'parameters'): Setting[] =>
    Object.keys(keys[key] ?? {}).map((name) => {
      const setting = call.at(key).at(name);
      const { namespaces, location } = setting;
      return {
        name: setting.qname(name),
        value: (_, form) => setting.asValue(form),
        loose: true,
        namespaces,
        location,
      };
    });
  const inputs = [
    ...(call.has('input') ? [{ port: undefined, value: call.at('input') }] : []),
    ...Object.keys(keys.inputs ?? {}).map((port) => ({ port, value: call.at('inputs').at(port) })),
  ];
  const step = call.at('step');
  return {
    script: keys.run === undefined ? undefined : readScript(keys.run, call.at('run')),
    step:
      keys.step === undefined
        ? undefined
        : { name: /[:{]/.test(keys.step) ? step.qname(keys.step) : keys.step, location: step.location },
    inputs: inputs.map(({ port, value }) => ({
      port,
      documents: readSources(value),
      location: value.location,
    })),
    options: settings('options'),
    parameters: settings('parameters'),
    files: Object.entries(keys.files ?? {}).map(([path, content]) => {
      const { location } = call.at('files').at(path);
      const copied = typeof content === 'object';
      return {
        path,
        location,
        content: copied ? { uri: resolvePath(content.file, location.uri) } : { text: content },
      };
    }),
  };
}

function readScript(run: string, { location }: SpecValue): Script {
  return /[./\\]/.test(run) ? { uri: resolvePath(run, location.uri), location } : { name: run, location };
}

export function readSources(value: SpecValue): Source[] {
  return value.items.map((item) => {
    const keys = typeof item.data === 'string' ? spellOut(item.data) : item.as(documentSchema);
    return { ...readSourceKind(item, keys), properties: keys.properties, location: item.location };
  });
}

function spellOut(written: string): z.output<typeof documentSchema> {
  if (written.trimStart().startsWith('<')) return { xml: written };
  return written.includes('\n') ? { text: written } : { file: written };
}

function readSourceKind(item: SpecValue, keys: z.output<typeof documentSchema>): SourceKind {
  const { xml, html, text, json, file, 'content-type': contentType } = keys;
  if ([xml, html, text, json, file].filter((given) => given !== undefined).length !== 1) {
    item.fail('a document has exactly one of xml, html, text, json and file');
  }
  if (file !== undefined) return { type: 'file', href: asReference(file), contentType };
  if (xml !== undefined) {
    const assumedNamespace = /\sxmlns\s*=/.test(xml) ? undefined : item.namespaces.get('');
    return { type: 'inline', document: readXml(xml, item, contentType), assumedNamespace };
  }
  const document =
    html !== undefined
      ? parseDocument(html, { contentType: contentType ?? 'text/html' })
      : text !== undefined
        ? Document.text(text, { contentType })
        : Document.json(json ?? null, { contentType });
  return { type: 'inline', document };
}

/** A path as a URI reference. */
export function asReference(path: string): string {
  return hasScheme(path) || /^[a-z]:[\\/]/i.test(path) ? resolvePath(path) : encodePath(path);
}

function readXml(xml: string, item: SpecValue, contentType: string | undefined): Document {
  // A binding that the text does not use would only show up in the result.
  const used = new Set(xml.match(/(?<![\w.-])[\w.-]+(?=:)/g));
  const namespaces = new Map([...item.namespaces].filter(([prefix]) => !prefix || used.has(prefix)));
  try {
    return Document.xml(parseXml(xml.trim(), { namespaces }), { contentType });
  } catch (error) {
    if (!(error instanceof PeciaError)) throw error;
    const { code, help, location } = error.problem;
    const line = xml.trim().includes('\n') ? ` (in its line ${location?.line ?? 1})` : '';
    throw new PeciaError({ code, help, message: error.message + line, location: item.location });
  }
}
