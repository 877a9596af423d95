import {
  createDocument,
  rewrite,
  rootElement,
  withChildren,
  type Problem,
  type StepContext,
  type XmlElement,
} from '../../../engine/public.js';
import {
  Edition,
  preparePassage,
  prepareText,
  rewriteTei,
  type PrepareOptions,
  type Profile,
  type View,
} from '../../../tei/index.js';
import { select } from './markup.js';
import { reserveNames } from './names.js';
import { forPrint } from './print.js';

/** Prepares one element of a document's header. */
export type Prepare = (passage: XmlElement) => XmlElement;

/** Reads the texts of one catalogue through `prepare-text`. A catalogue quotes what the manuscript has. */
export class Texts {
  readonly #corpus: XmlElement;
  readonly #options: PrepareOptions;
  readonly #context: Pick<StepContext, 'kindOf' | 'readXml' | 'warn'>;

  constructor(corpus: XmlElement, profile: Profile, view: View | undefined, context: StepContext) {
    this.#corpus = corpus;
    this.#options = { profile, view, usual: { view: 'diplomatic', lines: 'joined', edits: 'marked' } };
    this.#context = {
      kindOf: (uri) => context.kindOf(uri),
      readXml: (uri) => context.readXml(uri),
      warn(problem: Problem) {
        // A reference may lead into another description, so `resolveReferences` judges it in the whole book.
        if (problem.code !== 'unresolved-reference') context.warn(problem);
      },
    };
  }

  /** The driver's own `text`, without the descriptions. */
  driver(): XmlElement[] {
    const frame = reserveNames(rewriteTei(this.#corpus, { TEI: () => undefined }), this.#options.profile);
    const document = createDocument(frame, this.#corpus.location?.uri);
    const prepared = rootElement(prepareText(document, this.#options, this.#context));
    const prepare = this.within(frame);
    return select(prepared, 'text').map((text) => forPrint(text, this.#options.profile, prepare));
  }

  /** For the passages of a description or of the driver. What the driver's header declares holds for all. */
  within(root: XmlElement): Prepare {
    const { profile } = this.#options;
    const shared = root.name.local === 'TEI' && root !== this.#corpus && select(this.#corpus, 'teiHeader');
    const document = createDocument(withChildren(root, [root.children, shared]), root.location?.uri);
    const edition = new Edition(document, this.#context);
    const prepare: Prepare = (passage) => {
      const prepared = preparePassage(reserveNames(passage, profile), edition, this.#options, this.#context);
      return forPrint(prepared, profile, prepare);
    };
    return prepare;
  }
}

/** FOP sets a letter and its accent well only if they are one character. */
export function precomposed(corpus: XmlElement): XmlElement {
  return rewrite(corpus, {}, { text: ({ value }) => value.normalize().replaceAll('\uFEFF', '') });
}
