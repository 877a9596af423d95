import type * as z from 'zod';
import { messageOf } from '../../diagnostics/problem.js';
import { describeRange } from '../compare/documents.js';
import { clip } from '../compare/rules.js';
import type { Claim, Context, Expectation, Labelled, Query, Source, SourceKind } from '../scenario.js';
import { asReference, readCall, readSources } from './yaml-call.js';
import { checkSchema, problemSchema, textSchema, xpathSchema, type marksSchema } from './yaml-schema.js';
import type { SpecValue } from './yaml-value.js';

type Check = z.output<typeof checkSchema>;

/** A claim, what a report calls it, and where it stands. */
type Stated = readonly [claim: Claim, label: string, value: SpecValue];

export function readMarks({
  label,
  pending,
  focus,
  xfail,
}: z.output<typeof marksSchema>): Omit<Labelled, 'location'> {
  const reason = pending === false ? undefined : pending === true ? '' : pending;
  return { label: label ?? '', pending: reason, focus, xfail: xfail !== undefined && xfail !== false };
}

/** A check gives up to two contexts, since claims about errors look at the errors whatever else it names. */
export function readCheck(value: SpecValue): Context[] {
  const short = typeof value.data === 'string';
  const check: Check = short ? {} : value.as(checkSchema);
  const stated = short ? [comparison(value, check)] : readClaims(value, check);
  if (stated.length === 0)
    value.fail('this check claims nothing', 'add equals, contains, xpath, count or error');

  const marks = readMarks(check);
  const { location } = value;
  const context = (
    label: string,
    documents: Source[],
    types: (type: Claim['type']) => boolean,
  ): Context[] => {
    const expectations = stated
      .filter(([{ type }]) => types(type))
      .map(([claim, said, at]): Expectation => {
        const own = [marks.label, (stated.length > 1 || !marks.label) && said].filter(Boolean).join(': ');
        return { ...claim, ...marks, label: own, location: at.location };
      });
    return expectations.length > 0 ? [{ label, location, documents, expectations }] : [];
  };
  const [label, source] = readSubject(value, check);
  return [
    ...context('the call', [{ type: 'errors', location }], (type) => type === 'error'),
    ...context('the call', [], (type) => type.startsWith('warning')),
    ...context(label, [source], (type) => !/^(error|warning)/.test(type)),
  ];
}

function readSubject(value: SpecValue, check: Check): [label: string, source: Source] {
  const { port, position, file, folder, select } = check;
  if ([port ?? position, file, folder].filter((given) => given !== undefined).length > 1) {
    value.fail('a check looks at one of port, file and folder');
  }
  const kind: SourceKind =
    file !== undefined
      ? { type: 'file', href: asReference(file), contentType: check['content-type'] }
      : folder !== undefined
        ? { type: 'listing', href: asReference(folder) }
        : { type: 'port', port, position };
  const label = file ?? folder ?? (port === undefined ? 'the result' : `the port ${port}`);
  return [
    select === undefined ? label : `${select} in ${label}`,
    {
      ...kind,
      inTemporaryFolder: true,
      select: select === undefined ? undefined : query(select, value.at('select')),
      location: value.location,
    },
  ];
}

function readClaims(value: SpecValue, check: Check): Stated[] {
  const each = (key: keyof Check, read: (item: SpecValue) => Stated[]): Stated[] =>
    value.at(key).items.flatMap(read);
  const quote = (text: string): string => JSON.stringify(clip(text, 0, 60));
  const { count, warnings, custom } = check;
  const add = (claim: Claim, label: string, key: keyof Check): Stated[] => [[claim, label, value.at(key)]];

  return [
    ...(value.has('equals') ? [comparison(value.at('equals'), check)] : []),
    ...(['contains', 'lacks'] as const).flatMap((type) =>
      each(type, (item) => {
        const text = item.as(textSchema);
        return [[{ type, text }, `${type} ${quote(text)}`, item]];
      }),
    ),
    ...each('matches', (item) => {
      const pattern = readPattern(item);
      return [[{ type: 'matches', pattern }, `matches /${pattern.source}/`, item]];
    }),
    ...each('xpath', readXPath),
    ...(count === undefined ? [] : add(...readCount(count), 'count')),
    ...(value.has('valid')
      ? add({ type: 'validate', documents: readSources(value.at('valid')) }, 'is valid', 'valid')
      : []),
    ...(['error', 'warning'] as const).flatMap((type) =>
      each(type, (item) => {
        const { code, message } = item.as(problemSchema);
        const label = ['gives the', type, code, message && quote(message)].filter(Boolean).join(' ');
        return [[{ type, code, message, partial: true }, label, item]];
      }),
    ),
    ...(warnings
      ? add({ type: 'warnings', codes: warnings }, `warns of ${warnings.join(', ') || 'nothing'}`, 'warnings')
      : []),
    ...(custom
      ? add(
          {
            type: 'custom',
            call: readCall(value.at('custom'), custom),
            documents: readSources(value.at('custom').at('expect')),
          },
          `satisfies ${custom.step ?? custom.run}`,
          'custom',
        )
      : []),
  ];
}

function comparison(value: SpecValue, check: Check): Stated {
  const rules = {
    whitespace: check.whitespace ?? 'indentation',
    ignoreOrder: check['ignore-order'] ?? false,
    ignoreAttributes: (check['ignore-attributes'] ?? []).map((name) => value.qname(name)),
    wildcards: check.wildcards ?? true,
  };
  return [{ type: 'compare', documents: readSources(value), rules }, 'is as expected', value];
}

function readPattern(item: SpecValue): RegExp {
  const source = item.as(textSchema);
  try {
    return new RegExp(source, 'mu');
  } catch (error) {
    return item.fail(messageOf(error).replace(/^Invalid/, 'invalid'));
  }
}

function readXPath(item: SpecValue): Stated[] {
  const written = item.as(xpathSchema);
  if (typeof written === 'string')
    return [[{ type: 'xpath', test: query(written, item) }, `satisfies ${written}`, item]];
  return Object.entries(written).map(([test, wanted]) => [
    { type: 'xpath', test: query(test, item.at(test)), values: [wanted].flat() },
    `has ${test} = ${JSON.stringify(wanted)}`,
    item.at(test),
  ]);
}

function readCount(count: NonNullable<Check['count']>): [Claim, string] {
  const { min, max } = typeof count === 'number' ? { min: count, max: count } : count;
  return [{ type: 'count', min, max }, `has ${describeRange(min, max)}`];
}

function query(source: string, { namespaces, location }: SpecValue): Query {
  return { source, namespaces, location, baseUri: location.uri, followsRoot: true };
}
