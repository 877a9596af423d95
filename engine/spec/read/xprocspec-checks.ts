import { PeciaError } from '../../diagnostics/problem.js';
import { kindOfContentType } from '../../model/content-type.js';
import { Document } from '../../model/document.js';
import { parseDocument } from '../../model/parse-document.js';
import { resolveUri } from '../../model/uri.js';
import { fromJson } from '../../model/values.js';
import { withChildren } from '../../xml/build.js';
import { qname, type QName } from '../../xml/names.js';
import { textOf } from '../../xml/query.js';
import { tokensOf } from '../../xml/whitespace.js';
import { WHITESPACE_MODES, type Rules } from '../compare/rules.js';
import {
  EMPTY_CALL,
  GRAMMARS,
  XPROCSPEC,
  type Call,
  type Claim,
  type Expectation,
  type Setting,
  type Source,
  type SourceKind,
  type Unreadable,
} from '../scenario.js';
import type { SpecElement } from './xprocspec-element.js';

export function readSources(parent: SpecElement): Source[] {
  return parent.children('document').map((document) => {
    const { location, inTemporaryFolder } = document;
    const { namespaces } = document.element;
    const source = document.get('select');
    const defaultNamespace = namespaces.get('');
    const select =
      source === undefined
        ? undefined
        : { source, namespaces, defaultNamespace, location, baseUri: location.uri };
    return { ...orUnreadable(() => readSourceKind(document)), location, inTemporaryFolder, select };
  });
}

function orUnreadable<Result>(read: () => Result): Result | Unreadable {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof PeciaError)) throw error;
    return { type: 'unreadable', problem: error.problem };
  }
}

function readSourceKind(document: SpecElement): SourceKind {
  const type = document.oneOf('type', ['inline', 'port', 'file', 'directory', 'zip', 'errors']) ?? 'inline';
  switch (type) {
    case 'inline':
      return { type, document: readInline(document), base: document.get('xml:base') };
    case 'port':
      return { type, port: document.require('port'), position: readPosition(document) };
    case 'file': {
      const contentType = document.get('content-type');
      const method = document.oneOf('method', ['xml', 'html', 'text', 'binary']) ?? 'xml';
      const href = document.require('href');
      return contentType === undefined ? { type, href, method } : { type, href, contentType };
    }
    case 'directory':
      return { type, href: document.require('href'), recursive: document.flag('recursive') ?? false };
    case 'zip':
      return { type, href: document.require('href'), ordered: document.flag('ordered') ?? false };
    case 'errors':
      return { type };
  }
}

function readPosition(document: SpecElement): number | 'last' | undefined {
  const position = document.get('position') ?? 'all';
  if (position === 'all') return undefined;
  return position === 'last' ? position : document.wholeNumber('position');
}

function readInline(document: SpecElement): Document {
  const contentType = document.get('content-type') ?? 'application/xml';
  const [root, ...others] = document.content;
  if (!root && kindOfContentType(contentType) !== 'xml') {
    const text = document.element.children.filter(({ kind }) => kind === 'text');
    return parseDocument(textOf(withChildren(document.element, text)), { contentType });
  }
  if (root && others.length === 0) return Document.xml(root, { contentType });
  return document.fail(
    'an inline x:document holds exactly one element',
    'give each element an x:document of its own, and text a content-type such as text/plain',
  );
}

export function readExpectation(expect: SpecElement): Expectation {
  return {
    ...expect.labelled,
    ...orUnreadable(() => readClaim(expect)),
    attributes: expect.element.attributes,
  };
}

function readClaim(expect: SpecElement): Claim {
  const { location } = expect;
  const needEither = (...attributes: string[]): void => {
    if (attributes.every((attribute) => expect.get(attribute) === undefined)) {
      expect.fail(`this x:expect needs the attribute "${attributes.join('" or "')}"`);
    }
  };
  const type = expect.oneOf('type', ['compare', 'xpath', 'count', 'error', 'validate', 'custom']);
  switch (type) {
    case 'compare':
      return { type, documents: readSources(expect), rules: readRules(expect) };
    case 'xpath': {
      const { namespaces } = expect.element;
      const test = { source: expect.require('test'), namespaces, location, baseUri: location.uri };
      return { type, test, equals: expect.get('equals'), passesIfEmpty: true };
    }
    case 'count':
      needEither('min', 'max');
      return { type, min: expect.wholeNumber('min'), max: expect.wholeNumber('max') };
    case 'error':
      needEither('code', 'message');
      return { type, code: expect.get('code'), message: expect.get('message') };
    case 'validate':
      return {
        type,
        grammar: expect.oneOf('grammar', GRAMMARS),
        documents: readSources(expect),
        passesIfEmpty: true,
      };
    case 'custom':
      return { type, call: readCustomCall(expect), documents: readSources(expect) };
    case undefined:
      return expect.fail('x:expect needs the attribute "type"');
  }
}

function readRules(expect: SpecElement): Rules {
  const byDefault = expect.flag('normalize-space') === false ? 'exact' : 'ignore';
  return {
    whitespace: expect.oneOf('whitespace', WHITESPACE_MODES) ?? byDefault,
    ignoreOrder: expect.flag('ignore-order') ?? false,
    ignoreAttributes: tokensOf(expect.get('ignore-attributes')).map((name) => expect.qname(name)),
    wildcards: expect.flag('wildcards') ?? true,
  };
}

function readCustomCall(expect: SpecElement): Call {
  const { location } = expect;
  const { namespaces, attributes } = expect.element;
  const setting = (name: QName, value: Setting['value']): Setting => ({ name, value, namespaces, location });
  const parameters = [
    ...attributes.map(({ name, value }) =>
      setting(name, () => ({ kind: 'constant', value: fromJson(value) })),
    ),
    ...['temp-dir', 'test-base-uri'].map((local) =>
      setting(qname(`x:${local}`, XPROCSPEC), (context) => ({
        kind: 'select',
        expression: { ...context, source: `$${local}` },
      })),
    ),
  ];
  return {
    ...EMPTY_CALL,
    script: { uri: resolveUri(expect.require('href'), location.uri), location },
    step: { name: expect.qname(expect.require('step')), location },
    parameters,
  };
}
