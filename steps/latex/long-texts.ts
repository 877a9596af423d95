import {
  childElements,
  descendants,
  rootElement,
  withChildren,
  type XmlDocument,
  type XmlElement,
} from '../../engine/public.js';
import { isTei } from '../../tei/index.js';
import { printElement, printMarkOf, withPrintMarks } from './prepare/markup.js';

// The XSLT processor needs many times the memory of our own tree, so it gets a very long text a part at a time.

/** In elements: the longest text that is printed whole, and the size of a part of a longer one. */
const LONG_TEXT = 30_000;
const PART = 3000;

type Print = (part: XmlDocument) => Promise<string>;

/** Puts a group back into its ancestors and the document, without their other text. */
type Surround = (group: XmlElement) => XmlDocument;

/**
 * The result of `prepare-print`, with the blocks of a very long text replaced by `print:latex` elements that hold
 * their code. Each part is printed within its ancestors and the header. Any other document stays as it is.
 */
export async function printLongTextInParts(document: XmlDocument, print: Print): Promise<XmlDocument> {
  const root = rootElement(document);
  const text = root && childElements(root, 'text').find((each) => printMarkOf(each, 'group'));
  if (!root || !text || sizeOf(text) <= LONG_TEXT) return document;
  const withText = (replacement: XmlElement, others = childElements(root)): XmlDocument =>
    withChildren(
      document,
      withChildren(
        root,
        others.map((child) => (child === text ? replacement : child)),
      ),
    );
  const needed = childElements(root).filter(({ name }) => !['index', 'translation'].includes(name.local));
  return withText(await new Parts(print).of(text, (part) => withText(part, needed)));
}

class Parts {
  /** The first part stays, since the title page depends on how the text begins. */
  #isFirst = true;

  constructor(private readonly print: Print) {}

  async of(group: XmlElement, surround: Surround): Promise<XmlElement> {
    const children: XmlElement[] = [];
    let run: XmlElement[] = [];
    let size = 0;
    const closeRun = async (): Promise<void> => {
      if (run.length > 0) children.push(...(await this.#printed(withChildren(group, run), surround)));
      [run, size] = [[], 0];
    };
    for (const child of childElements(group)) {
      const own = sizeOf(child);
      if (size + own > PART) await closeRun();
      if (own > PART && printMarkOf(child, 'group')) {
        children.push(await this.of(child, (inner) => surround(withChildren(group, inner))));
      } else {
        run.push(child);
        size += own;
      }
    }
    await closeRun();
    return withChildren(group, children);
  }

  /** The entries with notes come along, since the notes may be listed after the text. */
  async #printed(part: XmlElement, surround: Surround): Promise<XmlElement[]> {
    if (this.#isFirst) {
      this.#isFirst = false;
      return childElements(part);
    }
    const code = await this.print(surround(withPrintMarks(part, { part: 'true' })));
    const annotated = descendants(part).filter((each) => isTei(each, 'app') && printMarkOf(each, 'label'));
    const entries = annotated.map((app) => withChildren(app, childElements(app, 'entry')));
    return [printElement('latex', { code }, entries)];
  }
}

function sizeOf(element: XmlElement): number {
  let size = 1;
  for (const child of element.children) if (child.kind === 'element') size += sizeOf(child);
  return size;
}
