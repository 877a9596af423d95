import { codePointName } from '../../diagnostics/code-point.js';
import { withChildren, withFields } from '../../xml/build.js';
import { NO_NAMESPACES, type Namespaces } from '../../xml/names.js';
import { startTag, type StartTag } from '../../xml/serialize.js';
import type { XmlDocument, XmlElement, XmlInstruction } from '../../xml/tree.js';
import { characterReference, expander, verbatim } from './characters.js';
import { serializationError } from './errors.js';
import {
  BOOLEAN_ATTRIBUTES,
  HTML5_NAMESPACES,
  isHtmlName,
  LINE_EATING_ELEMENTS,
  RAW_TEXT_ELEMENTS,
  VOID_ELEMENTS,
} from './html-vocabulary.js';
import { XhtmlWriter } from './xhtml-writer.js';
import type { Margin } from './xml-writer.js';

/** The HTML output method (Serialization 3.1, section 7). */
export class HtmlWriter extends XhtmlWriter {
  readonly #escapeValue = expander(this.settings, escapeValue, characterReference);
  readonly #expandRawText = expander(this.settings, verbatim);
  /** Inside `svg` and `math` a browser reads the content of `script` and `style` as markup. */
  #foreign = false;

  protected override htmlName(element: XmlElement): string {
    return super.htmlName(element).toLowerCase();
  }

  protected override declaration(): string {
    return '';
  }

  protected override doctype(root: XmlElement): string {
    const id = this.externalId();
    return id ? `<!DOCTYPE html${id}>\n` : super.doctype(root);
  }

  protected override checkCharacters(output: string, { baseUri }: XmlDocument): void {
    const control = this.settings.html5 ? undefined : /[\x7F-\x9F]/.exec(output)?.[0];
    if (control === undefined) return;
    const message = `HTML 4 cannot hold the character ${codePointName(control)}`;
    throw serializationError('SERE0014', message, 'remove it from the source', { uri: baseUri });
  }

  protected override element(element: XmlElement, declared: Namespaces, margin: Margin): string {
    if (element.children.length === 0 || !VOID_ELEMENTS.has(this.htmlName(element))) {
      return super.element(element, declared, margin);
    }
    // `</br>` would be read as a second line break, so what a void element holds follows it.
    return (
      super.element(withChildren(element, []), declared, margin) + this.content(element, declared, undefined)
    );
  }

  /** Declares only the namespaces that foreign names use. */
  protected override startTag(element: XmlElement, declared: Namespaces): StartTag {
    const { name, attributes } = element;
    const html = isHtmlName(name);
    if (html && attributes.every((attribute) => attribute.name.namespace === '')) {
      return { name: name.local, attributes, scope: declared };
    }
    const namespace = html ? (declared.get('') ?? '') : name.namespace;
    const prefix = html || HTML5_NAMESPACES.has(namespace) ? '' : name.prefix;
    return startTag(
      withFields(element, {
        name: { namespace, local: name.local, prefix },
        namespaces: NO_NAMESPACES,
        location: undefined,
      }),
      declared,
    );
  }

  protected override attribute(owner: XmlElement, name: string, value: string): string {
    if (!isHtmlName(owner.name)) return super.attribute(owner, name, value);
    if (name.length === value.length && BOOLEAN_ATTRIBUTES.has(name) && name === value.toLowerCase())
      return ` ${name}`;
    return ` ${name}="${this.#escapeValue(this.attributeValue(owner, name, value))}"`;
  }

  protected override emptyElement(element: XmlElement, name: string, opening: string): string {
    if (VOID_ELEMENTS.has(this.htmlName(element))) return `${opening}>`;
    // A browser honours `/>` only in SVG and MathML; elsewhere the element would swallow what follows it.
    return this.#foreign && !isHtmlName(element.name) ? `${opening}/>` : `${opening}></${name}>`;
  }

  protected override content(element: XmlElement, scope: Namespaces, margin: Margin): string {
    const name = this.htmlName(element);
    const outer = this.#foreign;
    if (!outer && RAW_TEXT_ELEMENTS.has(name))
      return confine(this.#expandRawText(this.#rawText(element, scope)), name);
    const { local } = element.name;
    this.#foreign = local === 'svg' || local === 'math' || (outer && local !== 'foreignObject');
    const output = super.content(element, scope, margin);
    this.#foreign = outer;
    return LINE_EATING_ELEMENTS.has(name) && output.startsWith('\n') ? `\n${output}` : output;
  }

  protected override hasCdata(element: XmlElement): boolean {
    return !isHtmlName(element.name) && super.hasCdata(element);
  }

  protected override comment(text: string): string {
    return super.comment(text.replace(/^-?>/, ' $&'));
  }

  protected override instruction({ target, value }: XmlInstruction): string {
    if (!value.includes('>')) return `<?${target}${value && ' '}${value}>`;
    throw serializationError('SERE0015', `in HTML, the processing instruction "${target}" cannot hold a ">"`);
  }

  #rawText({ children }: XmlElement, scope: Namespaces): string {
    return children
      .map((node) => (node.kind === 'text' ? node.value : this.node(node, scope, undefined)))
      .join('');
  }
}

function escapeValue(text: string): string {
  if (!/[&"\r]/.test(text)) return text;
  return text
    .replace(/&(?!\{)/g, '&amp;')
    .replaceAll('"', '&quot;')
    .replaceAll('\r', '&#xD;');
}

/**
 * Keeps text from ending its `script` or `style` element or a `noscript` around it, and from hiding the real end tag
 * (HTML, "Restrictions for contents of script elements"). The escapes mean the same characters in JavaScript,
 * JSON and CSS strings.
 */
function confine(text: string, name: string): string {
  if (name === 'style') return text.replace(/<\/(?=style|noscript)/gi, '<\\/');
  const closed = text.replace(/<\/(?=script|noscript)/gi, '<\\/');
  if (!closed.includes('<!--')) return closed;
  return closed.replace(/(?<=<)s(?=cript)/gi, (letter) => (letter === 's' ? '\\u0073' : '\\u0053'));
}
