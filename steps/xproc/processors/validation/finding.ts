import {
  childElements,
  lexicalName,
  type Location,
  type Severity,
  type XmlDocument,
  type XmlElement,
  type XmlParent,
} from '../../../../engine/index.js';

/** One thing that a schema objects to. */
export interface Finding {
  readonly severity: Severity;
  readonly message: string;
  readonly location: Location;
  readonly xpath?: string;
}

const STEP = /\/(?:Q\{([^}]*)\})?([^/[]+)(?:\[(\d+)\])?/g;

/** Finds the source places of paths as libxml2 and `fn:path` write them. */
export class PathFinder {
  /** Children by name test, so that many findings in one long list stay cheap. */
  readonly #children = new Map<XmlParent, Map<string, XmlElement[]>>();

  constructor(private readonly document: XmlDocument) {}

  /** The last element on the path. */
  elementAt(path: string): XmlElement | undefined {
    return this.#line(path).at(-1);
  }

  /** An element that a step made has no place, so the nearest that was read from a file stands for it. */
  locate(path: string): Location {
    return this.#line(path).findLast(({ location }) => location)?.location ?? { uri: this.document.baseUri };
  }

  #line(path: string): XmlElement[] {
    const line: XmlElement[] = [];
    for (const [, namespace, name = '', position = '1'] of path.matchAll(STEP)) {
      const test = namespace === undefined ? name : `Q{${namespace}}${name}`;
      const child = this.#childrenOf(line.at(-1) ?? this.document).get(test)?.[Number(position) - 1];
      if (!child) break;
      line.push(child);
    }
    return line;
  }

  #childrenOf(parent: XmlParent): Map<string, XmlElement[]> {
    const known = this.#children.get(parent);
    if (known) return known;
    const byTest = new Map<string, XmlElement[]>();
    for (const child of childElements(parent)) {
      const { namespace, local, prefix } = child.name;
      const written = prefix || !namespace ? [lexicalName(child.name)] : [];
      for (const test of ['*', `Q{${namespace}}${local}`, ...written]) {
        if (!byTest.get(test)?.push(child)) byTest.set(test, [child]);
      }
    }
    this.#children.set(parent, byTest);
    return byTest;
  }
}
