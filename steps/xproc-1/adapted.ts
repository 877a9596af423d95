import {
  createDocument,
  Document,
  isWhitespace,
  NS,
  rootElement,
  StepFailure,
  type DefinedStep,
} from '../../engine/index.js';
import { stringReplace as stringReplace3 } from '../xproc/editing/string-replace.js';
import { unwrap as unwrap3 } from '../xproc/editing/unwrap.js';
import { stepError } from '../xproc/errors.js';

// The steps that keep the signature of 3.1, and differ only in what they accept and how they fail.

interface Adaptation {
  readonly input?: (document: Document, port: string) => Document;
  readonly output?: (document: Document) => Document;
  /** For the codes of 3.1, those that a `p:catch` of 1.0 tests for. */
  readonly codes?: Readonly<Record<string, string>>;
}

export const stringReplace = adapt(stringReplace3, { output: wellFormed });
export const unwrap = adapt(unwrap3, { output: wellFormed });

export async function validateWithRelaxNg(): Promise<DefinedStep> {
  const { validateWithRelaxNg: step } = await import('../xproc/processors/validate-with-relax-ng.js');
  return adapt(step, { input: compactSchemaAsText, codes: { 'err:XC0155': 'err:XC0053' } });
}

export async function validateWithXmlSchema(): Promise<DefinedStep> {
  const { validateWithXmlSchema: step } = await import('../xproc/processors/validate-with-xml-schema.js');
  return adapt(step, { codes: { 'err:XC0156': 'err:XC0053' } });
}

function adapt(step: DefinedStep, { input, output, codes = {} }: Adaptation): DefinedStep {
  const { declaration } = step;
  const run: typeof declaration.run = async (inputs, options, context) => {
    try {
      const results = await declaration.run?.(mapPorts(inputs, input), options, context);
      return mapPorts(results ?? new Map(), output);
    } catch (error) {
      if (!(error instanceof StepFailure)) throw error;
      const [problem = error.problem, ...others] = error.problems.map((each) => ({
        ...each,
        code: codes[each.code] ?? each.code,
      }));
      throw new StepFailure(problem, error.content, others);
    }
  };
  return { ...step, declaration: { ...declaration, run } };
}

function mapPorts(
  ports: ReadonlyMap<string, readonly Document[]>,
  change: Adaptation['input'] = (document) => document,
): Map<string, Document[]> {
  return new Map([...ports].map(([port, documents]) => [port, documents.map((each) => change(each, port))]));
}

/** A schema in the compact syntax arrives as the `c:data` that `p:data` makes. */
function compactSchemaAsText(document: Document, port: string): Document {
  const root = port === 'schema' ? rootElement(document.tree) : undefined;
  const isWrapped =
    root !== undefined &&
    (root.name.namespace === NS.c || root.attributes.some(({ name }) => name.namespace === NS.c));
  if (!isWrapped) return document;
  const isEncoded = root.attributes.some(
    ({ name, value }) => name.local === 'encoding' && value === 'base64',
  );
  const text = isEncoded ? Buffer.from(document.text, 'base64').toString() : document.text;
  return Document.text(text, { baseUri: document.baseUri });
}

/** In XProc 1.0, only documents with one root element flow. */
function wellFormed(document: Document): Document {
  const nodes = document.tree.children.filter((node) => node.kind !== 'text' || !isWhitespace(node.value));
  const content = nodes.filter(({ kind }) => kind === 'element' || kind === 'text');
  if (content.length === 1 && content[0]?.kind === 'element')
    return Document.xml(createDocument(nodes), document);
  throw stepError('XD0001', 'the result is not a document with one root element, as XProc 1.0 requires', {
    help: 'narrow the pattern so that it does not match the root',
  });
}
