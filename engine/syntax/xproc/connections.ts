import type { Connection, DocumentReference, Pipe } from '../../model/pipeline.js';
import { isNcName } from '../../xml/names.js';
import { tokensOf } from '../../xml/whitespace.js';
import type { PipelineElement } from './element.js';
import { readImplicitInline, readInline } from './inline.js';

/** What a port, option or variable is connected to; undefined if its element does not say. */
export function readConnections(element: PipelineElement): Connection[] | undefined {
  const children = element.children();
  const href = element.attribute('href');
  const pipe = element.attribute('pipe');
  const refuseBoth = (code: string, first: string, second: string): never =>
    element.fail(code, `${element.tag} has both ${first} and ${second}`, 'keep one of them');

  if (href !== undefined && pipe !== undefined) refuseBoth('err:XS0085', '"href"', '"pipe"');
  if (href !== undefined) {
    if (children[0]) refuseBoth('err:XS0081', '"href"', children[0].tag);
    return [readHref(element)];
  }
  if (pipe !== undefined) {
    if (children[0]) refuseBoth('err:XS0082', '"pipe"', children[0].tag);
    return readPipeAttribute(element, pipe);
  }

  if (children.some(({ kind }) => kind === 'empty')) {
    if (children.length > 1) refuseBoth('err:XS0089', 'p:empty', 'another connection');
    return [];
  }
  const explicit = children.find(({ kind }) => kind);
  const implicit = children.find(({ kind }) => !kind);
  if (explicit && implicit) {
    const message = `the document <${implicit.tag}> cannot stand beside ${explicit.tag}`;
    element.fail('err:XS0100', message, 'put it into p:inline');
  }
  return children.length > 0 ? children.map((child) => readConnection(child, element)) : undefined;
}

function readConnection(element: PipelineElement, parent: PipelineElement): Connection {
  switch (element.kind) {
    case 'pipe':
      return {
        kind: 'pipe',
        step: element.ncName('step', 'err:XS0099'),
        port: element.ncName('port', 'err:XS0099'),
        location: element.location,
      };
    case 'document':
      return {
        ...readHref(element),
        contentType: element.attribute('content-type'),
        parameters: element.expression('parameters'),
        properties: element.expression('document-properties'),
      };
    case 'inline':
      return readInline(element);
    default:
      return readImplicitInline(element, parent);
  }
}

function readHref(element: PipelineElement): DocumentReference {
  const template = element.template(element.required('href'));
  return { kind: 'document', href: { kind: 'template', template }, context: element.context };
}

function readPipeAttribute(element: PipelineElement, value: string): Pipe[] {
  const { location } = element;
  const tokens = tokensOf(value);
  if (tokens.length === 0) return [{ kind: 'pipe', location }];
  return tokens.map((token) => {
    const [port = '', step, extra] = token.split('@');
    const isValid =
      (!port || isNcName(port)) && (step === undefined || isNcName(step)) && extra === undefined;
    if (!isValid) {
      element.fail('err:XS0090', `"${token}" does not name a port`, 'write port@step, @step or port');
    }
    return { kind: 'pipe', step, port: port || undefined, location };
  });
}
