import {
  attributeOf,
  childElements,
  Document,
  fromExpandedName,
  normalizeSpace,
  PeciaError,
  rootElement,
  textOf,
  type Sequence,
  type Severity,
  type StepContext,
  type XmlDocument,
  type XmlElement,
} from '../../../../engine/index.js';
import { PathFinder, type Finding } from './finding.js';
import { partsOf, readSchematron } from './schematron-schema.js';
import { stylesheetFor, svrl } from './schematron-stylesheet.js';

interface SchematronOptions {
  readonly phase?: string;
  /** Values for the schema's top-level variables. */
  readonly parameters?: ReadonlyMap<string, Sequence>;
}

/** `report` is in the Schematron Validation Report Language. */
export async function validateSchematron(
  source: Document,
  document: XmlDocument,
  { phase = '#DEFAULT', parameters }: SchematronOptions,
  context: Pick<StepContext, 'readXml' | 'transform'>,
): Promise<{ findings: Finding[]; report: XmlElement }> {
  const schematron = readSchematron(document, phase, context);
  const names = [...(parameters?.keys() ?? [])].map((name) => fromExpandedName(name).local);
  const stylesheet = Document.xml(stylesheetFor(schematron, names), { baseUri: document.baseUri });
  const { result } = await context
    .transform({ stylesheet, sources: [source], parameters })
    .catch((error: unknown) => {
      const isStatic = error instanceof PeciaError && error.problem.code === 'err:XC0093';
      throw isStatic ? new PeciaError({ ...error.problem, code: 'err:XC0151' }) : error;
    });
  const root = result[0] && rootElement(result[0].tree);
  const firings = root ? childElements(root) : [];

  const { schema, patterns } = schematron;
  const byPattern = patterns.map((pattern) => [
    svrl('active-pattern', { id: attributeOf(pattern, 'id'), name: titleOf(pattern) }),
  ]);
  for (const firing of firings)
    byPattern[Number(attributeOf(firing, 'pattern'))]?.push(...childElements(firing));
  const report = svrl(
    'schematron-output',
    { title: titleOf(schema), phase: schematron.phase && attributeOf(schematron.phase, 'id') },
    partsOf(schema, 'ns').map(({ attributes }) => svrl('ns-prefix-in-attribute-values', attributes)),
    byPattern,
  );
  const finder = new PathFinder(source.tree);
  const findings = firings
    .flatMap((firing) => childElements(firing).slice(1))
    .map((each) => findingOf(each, finder));
  return { findings, report };
}

function findingOf(assertion: XmlElement, finder: PathFinder): Finding {
  const xpath = attributeOf(assertion, 'location') ?? '';
  const sentences = [
    ...childElements(assertion, 'text'),
    ...childElements(assertion, 'diagnostic-reference'),
  ];
  const message =
    normalizeSpace(sentences.map(textOf).join(' ')) ||
    `the test "${attributeOf(assertion, 'test') ?? ''}" objects to this`;
  return {
    severity: severityOf(attributeOf(assertion, 'role') ?? ''),
    message,
    location: finder.locate(xpath),
    xpath,
  };
}

/** The TEI's own rules call a warning `nonfatal`. */
function severityOf(role: string): Severity {
  if (/^(warn(ing)?|nonfatal|caution)$/i.test(role)) return 'warning';
  return /^(info(rmation)?|hint)$/i.test(role) ? 'info' : 'error';
}

function titleOf(element: XmlElement): string | undefined {
  return partsOf(element, 'title').map((title) => normalizeSpace(textOf(title)))[0];
}
