import { PeciaError } from '../../diagnostics/problem.js';
import type { Resources } from '../../model/context.js';
import { Document } from '../../model/document.js';
import type { Functions, HostFunction } from '../../model/expression.js';
import type { Sequence } from '../../model/values.js';
import { createElement, type Attributes } from '../../xml/build.js';
import { NS, qname } from '../../xml/names.js';
import type { XmlContent, XmlElement } from '../../xml/tree.js';
import { xpathCode } from '../errors.js';
import { Session } from '../session.js';
import { Run } from './run.js';
import { components } from './stylesheet.js';

const TWIN = '.pecia-public';

/** The public functions of a stylesheet, for `p:import-functions`. */
export async function importFunctions(document: Document, resources: Resources): Promise<Functions> {
  const request = { stylesheet: document, sources: [] };
  const stylesheet = await Run.load(request, resources);
  const functions = new Map<string, HostFunction>();
  for (const { name = '', vis, C: parts = [] } of components(stylesheet, 'function')) {
    if (vis === 'ABSTRACT') {
      const message = `the function ${name} is abstract, and nothing implements it`;
      throw new PeciaError({ ...xpathCode('XTSE3080'), message, location: { uri: document.baseUri } });
    }
    if (vis !== 'PUBLIC' && vis !== 'FINAL') continue;
    const call = (...args: Sequence[]): Sequence => {
      // What a function reads is a read of the expression that calls it.
      const caller = Session.current.resources ?? resources;
      if (stylesheet.outline.volatile) caller.volatile();
      const run = new Run(stylesheet, request, caller);
      const { items } = run.execute(
        () => ({ initialFunction: name, functionParams: args.map((value) => run.bridge.toSaxon(value)) }),
        'raw',
      );
      return run.bridge.fromSaxon(items);
    };
    const arity = parts.filter((part) => part.N === 'arg').length;
    functions.set(name, { arity: [...(functions.get(name)?.arity ?? []), arity], call });
  }
  return functions;
}

/** All functions of a stylesheet, for `cx:import`. Only a public one can be called, so each gets a public twin. */
export async function importAllFunctions(document: Document, resources: Resources): Promise<Functions> {
  const stylesheet = await Run.load({ stylesheet: document, sources: [] }, resources);
  const twins = components(stylesheet, 'function').map(({ name = '', C: parts = [] }) => {
    const parameters = parts.filter((part) => part.N === 'arg').map((_, index) => `argument${index}`);
    return xsl(
      'function',
      { name: name + TWIN, visibility: 'public' },
      parameters.map((parameter) => xsl('param', { name: parameter })),
      xsl('sequence', { select: `${name}(${parameters.map((parameter) => `$${parameter}`).join(', ')})` }),
    );
  });
  const root = xsl('stylesheet', { version: '3.0' }, xsl('import', { href: document.baseUri }), twins);
  const functions = await importFunctions(Document.xml(root), resources);
  return new Map(
    [...functions]
      .filter(([name]) => name.endsWith(TWIN))
      .map(([name, twin]) => [name.slice(0, -TWIN.length), twin]),
  );
}

function xsl(local: string, attributes: Attributes, ...content: XmlContent[]): XmlElement {
  return createElement(qname(`xsl:${local}`, NS.xsl), attributes, content);
}
