// The part of fontoxpath that pecia uses. Its own declarations would bring the browser's globals into every file.
import { createRequire } from 'node:module';
import type { Document, Element, Node } from 'slimdom';

interface Fontoxpath {
  readonly evaluateXPath: {
    (
      script: Element,
      context: unknown,
      facade: null,
      variables: Record<string, Node>,
      type: number,
      options: object,
    ): unknown[];
    readonly ALL_RESULTS_TYPE: number;
    readonly XQUERY_3_1_LANGUAGE: string;
  };
  readonly parseScript: (text: string, options: object, nodesFactory: Document) => Element;
  readonly registerCustomXPathFunction: (
    name: { namespaceURI: string; localName: string },
    parameters: string[],
    type: string,
    call: (run: { currentContext: unknown }, argument: never) => unknown,
  ) => void;
}

export const { evaluateXPath, parseScript, registerCustomXPathFunction } = createRequire(import.meta.url)(
  'fontoxpath',
) as Fontoxpath;
