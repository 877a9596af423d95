import {
  defineStep,
  Document,
  foldParameters,
  LEGACY_NS,
  nodeOf,
  parseTemplate,
  PeciaError,
  stringOf,
  withAttribute,
  withChildren,
  type Focus,
  type Item,
  type StaticContext,
  type StepContext,
  type Template,
  type XmlAttribute,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { stepError } from '../xproc/errors.js';
import { ANY, ANY_SEQUENCE } from '../xproc/ports.js';
import { PARAMETERS } from './ports.js';

/** W3C Note "Document Templating Steps for XProc". */
export const template = defineStep({
  name: 'template',
  namespace: LEGACY_NS.p1,
  description: 'Replaces the expressions in the braces of a document with their values',
  inputs: { source: ANY_SEQUENCE, template: ANY, parameters: PARAMETERS },
  outputs: { result: ANY },
  async run({ source, template: model, parameters }, _, context) {
    if (source.length > 1)
      throw stepError('XC0068', `p:template takes one source document, not ${source.length}`);
    const filler = new Filler(
      context,
      { context: source[0], variables: foldParameters(parameters) },
      model.baseUri,
    );
    const content: XmlContent[] = [];
    for (const node of model.tree.children)
      content.push(node.kind === 'element' ? await filler.fill(node) : node);
    return { result: Document.xml(withChildren(model.tree, content), model) };
  },
});

class Filler {
  constructor(
    private readonly context: StepContext,
    private readonly focus: Focus,
    private readonly baseUri: string | undefined,
  ) {}

  async fill(element: XmlElement): Promise<XmlElement> {
    const place = { namespaces: element.namespaces, location: element.location, baseUri: this.baseUri };
    let filled = element;
    for (const { name, value } of element.attributes)
      filled = withAttribute(filled, name, await this.#text(value, place));
    const content: XmlContent[] = [];
    for (const child of element.children) {
      if (child.kind === 'element') content.push(await this.fill(child));
      else if (child.kind !== 'text') content.push({ ...child, value: await this.#text(child.value, place) });
      else {
        for (const part of (await this.#evaluate(child.value, place)).flatMap(copyOf)) {
          if (typeof part !== 'string' && part.kind === 'attribute')
            filled = withAttribute(filled, part.name, part.value);
          else content.push(part);
        }
      }
    }
    return withChildren(filled, content);
  }

  async #text(source: string, place: StaticContext): Promise<string> {
    const parts = await this.#evaluate(source, place);
    return parts.map((part) => (typeof part === 'string' ? part : stringOf(part))).join('');
  }

  async #evaluate(source: string, place: StaticContext): Promise<(string | Item)[]> {
    const parts: (string | Item)[][] = [];
    for (const part of parse(source, place)) {
      parts.push(typeof part === 'string' ? [part] : [...(await this.context.evaluate(part, this.focus))]);
    }
    return parts.flat();
  }
}

function parse(source: string, place: StaticContext): Template {
  try {
    return parseTemplate(source, place);
  } catch (error) {
    throw error instanceof PeciaError ? new PeciaError({ ...error.problem, code: 'err:XC0067' }) : error;
  }
}

function copyOf(part: string | Item): readonly (string | XmlNode | XmlAttribute)[] {
  if (typeof part === 'string') return [part];
  if (part.kind !== 'node') return [stringOf(part) ?? ''];
  const node = nodeOf(part);
  return node.kind === 'document' ? node.children : [node];
}
