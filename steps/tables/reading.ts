import {
  attributeOf,
  qname,
  rootElement,
  withAttribute,
  z,
  type Problem,
  type StepContext,
  type XmlDocument,
  type XmlElement,
} from '../../engine/public.js';
import {
  preparePassage,
  prepareText,
  profileFor,
  profileOption,
  viewOption,
  type Edition,
  type PrepareOptions,
} from '../../tei/index.js';

/** The options of every step that reads words. */
export const readingOptions = z.object({ profile: profileOption, view: viewOption });

/** These tell how a text looks or where it links, and a table has neither. */
const ON_DISPLAY = new Set([
  'ambiguous-signs',
  'unknown-person',
  'unknown-rendition',
  'unplaced-note',
  'unresolved-reference',
  'unshown-element',
]);

const VIEW = qname('pecia:view', 'urn:pecia');

/** Prepares TEI for a table, by one profile and view. */
export class Reading {
  private constructor(
    readonly options: PrepareOptions,
    private readonly context: StepContext,
  ) {}

  /** With no profile named, `document` may call for one. */
  static async of(
    { profile, view }: z.output<typeof readingOptions>,
    context: StepContext,
    document?: XmlDocument,
  ): Promise<Reading> {
    return new Reading({ profile: await profileFor(context, profile, document), view }, context);
  }

  text(document: XmlDocument): XmlDocument {
    const { context } = this;
    return prepareText(document, this.options, {
      kindOf: (uri) => context.kindOf(uri),
      readXml: (uri) => context.readXml(uri),
      warn: this.#warn,
    });
  }

  passage(element: XmlElement, edition: Edition): XmlElement {
    if (isPrepared(edition.document)) return element;
    return preparePassage(element, edition, this.options, { warn: this.#warn });
  }

  readonly #warn = (problem: Problem): void => {
    if (!ON_DISPLAY.has(problem.code)) this.context.warn(problem);
  };
}

export function isPrepared(node: XmlDocument | XmlElement): boolean {
  return viewOf(node) !== undefined;
}

/** A piece of a prepared text says that it is one, so that no later stage prepares it again. */
export function cutFrom(whole: XmlDocument | XmlElement, piece: XmlElement): XmlElement {
  return withAttribute(piece, VIEW, viewOf(whole));
}

function viewOf(node: XmlDocument | XmlElement): string | undefined {
  const root = node.kind === 'document' ? rootElement(node) : node;
  return root && attributeOf(root, VIEW);
}
