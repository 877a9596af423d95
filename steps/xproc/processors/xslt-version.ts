import { atomic, PeciaError, stringOf, type Sequence, type Transformation } from '../../../engine/index.js';

/** SaxonJS always runs XSLT 3.0. An older version only narrows how a stylesheet is started (XProc 3.1, "p:xslt"). */
export function inVersion(version: string | undefined, request: Transformation): Transformation {
  if (version === undefined || version === '3.0') return request;
  if (version === '2.0') return asVersion2(request);
  if (version === '1.0') return asVersion1(request);
  return fail('err:XC0038', `there is no XSLT ${version}`, 'choose from: 1.0, 2.0, 3.0');
}

function asVersion2(request: Transformation): Transformation {
  const { sources, parameters = new Map<string, Sequence>() } = request;
  const other = sources.find(({ kind }) => kind === 'json' || kind === 'binary');
  if (other) fail('err:XC0094', `XSLT 2.0 cannot read a document of the type ${other.contentType}`);
  for (const [name, value] of parameters) {
    if (value.some((item) => stringOf(item) === undefined)) fail('err:XC0007', unsupported(name, '2.0'));
  }
  return {
    ...request,
    selection: sources.slice(0, 1),
    globalContextItem: undefined,
    staticParameters: undefined,
  };
}

function asVersion1({ stylesheet, sources, parameters, outputBaseUri }: Transformation): Transformation {
  if (sources.length !== 1 || !sources.every(({ kind }) => kind === 'xml' || kind === 'html')) {
    fail('err:XC0039', 'XSLT 1.0 needs exactly one XML or HTML document');
  }
  const strings = [...(parameters ?? [])].map(([name, value]) => {
    const text = value.map((item) => stringOf(item) ?? fail('err:XC0105', unsupported(name, '1.0')));
    return [name, [atomic('untypedAtomic', text.join(' '))]] as const;
  });
  return { stylesheet, sources, parameters: new Map(strings), outputBaseUri };
}

function unsupported(parameter: string, version: string): string {
  return `the parameter "${parameter}" holds a map, an array or a function, which XSLT ${version} lacks`;
}

function fail(code: string, message: string, help = 'leave out the version option'): never {
  throw new PeciaError({ code, message, help });
}
