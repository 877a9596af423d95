import { didYouMean, suggestFrom } from '../../diagnostics/suggest.js';
import { NS } from '../../xml/names.js';
import { isWhitespace, normalizeSpace, tokensOf } from '../../xml/whitespace.js';
import type { PipelineElement } from './element.js';
import { excludedBy, expandsText } from './inline.js';

interface Rule {
  /** Beside `expand-text` and `use-when`, which any element may have. */
  readonly attributes: string;
  /** Groups of children in the order in which they must come. `#step` is any step, `#inline` a document. */
  readonly content: readonly string[];
}

const STEP = 'name depends timeout message';
const BRANCH = 'name timeout message';
const FILE = 'version xpath-version psvi-required exclude-inline-prefixes';
const PORT = 'port sequence primary content-types';
const CONNECTED = 'href pipe exclude-inline-prefixes';
const ASSIGNMENT = `name as select collection ${CONNECTED}`;
const IMPORTS = 'import import-functions';
const CONNECTIONS = 'pipe document inline empty #inline';
const SUBPIPELINE = 'variable #step';

const rule = (attributes: string, ...content: string[]): Rule => ({ attributes, content });

/** The syntax summaries of XProc 3.1. How often a child may come is left to the readers, which know its code. */
const RULES = new Map(
  Object.entries({
    library: rule(FILE, IMPORTS, 'option', 'declare-step'),
    'declare-step': rule(
      `name type visibility ${FILE}`,
      IMPORTS,
      'input output option',
      'declare-step',
      SUBPIPELINE,
    ),
    import: rule('href'),
    'import-functions': rule('href content-type namespace'),
    input: rule(`${PORT} select href exclude-inline-prefixes`, 'document inline empty #inline'),
    output: rule(`${PORT} serialization ${CONNECTED}`, CONNECTIONS),
    option: rule('name as values static required select visibility'),
    variable: rule(ASSIGNMENT, CONNECTIONS),
    'with-option': rule(ASSIGNMENT, CONNECTIONS),
    'with-input': rule(`port select ${CONNECTED}`, CONNECTIONS),
    pipe: rule('step port'),
    document: rule('href content-type document-properties parameters'),
    inline: rule('content-type document-properties encoding exclude-inline-prefixes'),
    empty: rule(''),
    'for-each': rule(STEP, 'with-input output', SUBPIPELINE),
    viewport: rule(`match ${STEP}`, 'with-input output', SUBPIPELINE),
    choose: rule(STEP, 'with-input', 'when', 'otherwise'),
    when: rule(`test collection ${BRANCH}`, 'with-input output', SUBPIPELINE),
    otherwise: rule(BRANCH, 'output', SUBPIPELINE),
    if: rule(`test collection ${STEP}`, 'with-input output', SUBPIPELINE),
    group: rule(STEP, 'output', SUBPIPELINE),
    try: rule(STEP, 'output', SUBPIPELINE, 'catch', 'finally'),
    catch: rule(`code ${BRANCH}`, 'output', SUBPIPELINE),
    finally: rule(BRANCH, 'output', SUBPIPELINE),
    run: rule(STEP, 'with-input run-input run-option output'),
    'run-input': rule(`port primary select ${CONNECTED}`, CONNECTIONS),
    'run-option': rule(`static ${ASSIGNMENT}`, CONNECTIONS),
  }),
);

/** An atomic step. Its other attributes in no namespace are options. */
const CALL = rule(STEP, 'with-input with-option');

/** Checks which attributes and children an element and its descendants have, and in what order. */
export function checkGrammar(element: PipelineElement): void {
  if (element.kind === 'declare-step' || element.kind === 'library') checkVersions(element);
  const { attributes, content } = RULES.get(element.kind) ?? CALL;
  checkAttributes(element, [...tokensOf(attributes), 'expand-text', 'use-when']);
  if (element.kind === 'inline') return;

  const groups = content.map(tokensOf);
  const children = element.children();
  const takesDocuments = groups.flat().includes('#inline');
  const holdsDocuments = takesDocuments && children.some(({ kind }) => !kind);
  if (holdsDocuments) checkImplicitInlines(element);
  checkNoText(element);

  let reached = 0;
  for (const [index, child] of children.entries()) {
    const symbol = takesDocuments ? child.kind || '#inline' : child.isStep ? '#step' : child.kind;
    const group = groups.findIndex((kinds) => kinds.includes(symbol));
    if (group < 0) refuseChild(child, element, groups.flat());
    if (group < reached) {
      child.fail('err:XS0100', `${child.tag} must come before ${children[index - 1]?.tag ?? ''}`);
    }
    reached = group;
    if (symbol !== '#inline') checkGrammar(child);
  }
}

function checkAttributes(element: PipelineElement, allowed: readonly string[]): void {
  // XProc 1.0, section 2.13: in forwards-compatible mode an unknown attribute is ignored.
  const isClosed = RULES.has(element.kind) && (element.upgradedFrom ?? 1) === 1;
  for (const { name } of element.xml.attributes) {
    if (name.namespace === NS.p && element.kind) {
      const message = `an attribute of ${element.tag} cannot be in the XProc namespace`;
      element.fail('err:XS0097', message, `write "${name.local}" without a prefix`);
    }
    if (name.namespace === '' && isClosed && !allowed.includes(name.local)) {
      element.fail(
        'err:XS0008',
        `${element.tag} has no attribute "${name.local}"`,
        suggestFrom(name.local, allowed),
      );
    }
  }
  // These two are wrong even where no inline document comes to use them.
  expandsText(element, 'expand-text');
  if (allowed.includes('exclude-inline-prefixes')) excludedBy(element);
}

function checkImplicitInlines(element: PipelineElement): void {
  const stray = element.xml.children.find(
    (node) => node.kind !== 'element' && !(node.kind === 'text' && isWhitespace(node.value)),
  );
  if (!stray) return;
  const what = { text: 'text', comment: 'a comment', instruction: 'a processing instruction', element: '' };
  element.fail(
    'err:XS0079',
    `${element.tag} has ${what[stray.kind]} beside an inline document`,
    'remove it, or put the whole document into p:inline',
  );
}

function checkNoText(element: PipelineElement): void {
  for (const node of element.xml.children) {
    if (node.kind !== 'text' || isWhitespace(node.value)) continue;
    const excerpt = normalizeSpace(node.value).slice(0, 40);
    element.fail(
      'err:XS0037',
      `${element.tag} cannot hold the text "${excerpt}"`,
      'put a remark into p:documentation, and a text document into p:inline',
    );
  }
}

function refuseChild(child: PipelineElement, parent: PipelineElement, allowed: readonly string[]): never {
  const tags = allowed.filter((kind) => !kind.startsWith('#')).map((kind) => `p:${kind}`);
  const help =
    didYouMean(`p:${child.xml.name.local}`, tags) ??
    (tags.length > 0 ? `it can hold ${tags.join(', ')}` : 'it must be empty');
  const isUsedAsCompound = !parent.kind && child.isStep;
  return child.fail(
    isUsedAsCompound ? 'err:XS0048' : 'err:XS0100',
    `${child.tag} cannot stand inside ${parent.tag}`,
    help,
  );
}

/** Checks the versions of XProc and XPath that a declaration or library asks for ("Versioning Considerations"). */
function checkVersions(element: PipelineElement): void {
  const version = element.attribute('version');
  if (version === undefined) {
    if (!element.parent) element.fail('err:XS0062', `${element.tag} names no version`, 'add version="3.1"');
  } else if (!isDecimal(version)) {
    element.refuse('version', version, 'a decimal number', 'err:XS0063');
  } else if (![3, 3.1].includes(Number(version))) {
    const help =
      Number(version) < 3
        ? 'an XProc 1.0 file is upgraded as a whole, and only without --xproc-strict'
        : 'write version="3.1"';
    element.fail('err:XS0060', `XProc ${version} is not supported here`, help);
  }

  const xpath = element.attribute('xpath-version');
  if (xpath === undefined) return;
  if (!isDecimal(xpath)) element.refuse('xpath-version', xpath, 'a decimal number');
  if (Number(xpath) !== 3.1) {
    element.fail('err:XS0110', `XPath ${xpath} is not supported`, 'write xpath-version="3.1"');
  }
}

function isDecimal(text: string): boolean {
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(normalizeSpace(text));
}
