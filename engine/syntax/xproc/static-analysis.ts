import { PeciaError } from '../../diagnostics/problem.js';
import { mentionedVariables, type Expression, type Functions } from '../../model/expression.js';
import type { OptionDeclaration } from '../../model/pipeline.js';
import { truthOf, type Sequence } from '../../model/values.js';
import { expandedName, NS, sameName, type QName } from '../../xml/names.js';
import { walk } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { evaluateWith, saxon, type Engine } from '../../xpath/evaluate.js';
import { xprocFunctions } from '../../xpath/functions.js';
import { convertOptionWith } from '../../xpath/option-value.js';
import type { Loader } from '../module.js';
import { PipelineElement } from './element.js';
import { PipelineFiles, type Conditions } from './files.js';
import { readBindingName } from './ports.js';
import { readSelect } from './select.js';
import { Visibility, type VisibleOption } from './visibility.js';

/** The steps of the language itself, which no library declares. */
export const LANGUAGE_STEPS = ['for-each', 'viewport', 'choose', 'if', 'group', 'try', 'run'];

/**
 * Evaluates `use-when` and static options (XProc 3.1, "Evaluating expressions during static analysis").
 * They may depend on one another in any order, so each is evaluated when it is first asked for.
 */
export class StaticAnalysis implements Conditions {
  readonly files: PipelineFiles;
  readonly visibility: Visibility;
  readonly #included = new Map<PipelineElement, boolean>();
  readonly #values = new Map<PipelineElement, Sequence>();
  /** The attributes that are being evaluated, each for the sake of the one before it. */
  readonly #pending: { element: PipelineElement; attribute: string }[] = [];
  #loaded: Engine | undefined;

  constructor(private readonly loader: Loader) {
    this.files = new PipelineFiles(loader, this);
    this.visibility = new Visibility(this.files);
  }

  async prepare({ xml }: PipelineElement): Promise<void> {
    if (needsEngine(xml)) this.#loaded = await saxon();
  }

  functionsAt(element: PipelineElement): Functions | undefined {
    return this.files.functions.at(element);
  }

  reconsider(element: PipelineElement): boolean {
    this.#included.delete(element);
    return this.includes(element);
  }

  includes(element: PipelineElement): boolean {
    const source = element.common('use-when');
    if (source === undefined) return true;
    const included =
      this.#included.get(element) ??
      this.#evaluating(element, 'use-when', () =>
        truthOf(this.#evaluate(element, { ...element.context, source })),
      ) ??
      element.fail('err:XD0030', `the condition "${source}" is neither true nor false`);
    this.#included.set(element, included);
    return included;
  }

  hasStep(type: QName, from: PipelineElement): boolean {
    if (type.namespace === NS.p && LANGUAGE_STEPS.includes(type.local)) return true;
    if (this.loader.builtInNames().some((name) => sameName(name, type))) return true;
    // To a condition, a step whose declaration it is part of does not exist yet.
    const isCondition = this.#pending.at(-1)?.attribute === 'use-when';
    const isOwn = (element: PipelineElement): boolean =>
      isCondition && (from.lineage.includes(element) || (from.kind === 'library' && element.parent === from));
    return this.visibility
      .typesAt(from, (name, element) => name === expandedName(type) && !(element && isOwn(element)))
      .some(
        ({ source }) =>
          !(source instanceof PipelineElement) ||
          source.elements.some((child) => child.isStep && child.isIncluded),
      );
  }

  /** The values of static options, by expanded name. */
  valuesOf(options: readonly VisibleOption[]): Map<string, Sequence> {
    return new Map(
      options.map(({ name, source }) => [
        name,
        source instanceof PipelineElement ? this.#valueOf(source) : source,
      ]),
    );
  }

  readOption(element: PipelineElement): OptionDeclaration {
    const option = this.#declare(element);
    return element.boolean('static') ? { ...option, staticValue: this.#valueOf(element) } : option;
  }

  #declare(element: PipelineElement): OptionDeclaration {
    const expression = element.expression('select');
    return {
      name: readBindingName(element),
      required: element.boolean('required') ?? false,
      as: element.expression('as'),
      values: this.#allowedValues(element),
      default: expression && readSelect(element),
      defaultText: expression?.written ?? expression?.source,
      description: element.description,
      location: element.location,
    };
  }

  #allowedValues(element: PipelineElement): Sequence | undefined {
    const expression = element.expression('values');
    const values = expression && element.blame(() => this.#evaluate(element, expression));
    if (values?.some(({ kind }) => kind !== 'atomic' && kind !== 'qname')) {
      element.refuse('values', expression?.source ?? '', 'a sequence of atomic values', 'err:XS0101');
    }
    return values;
  }

  #valueOf(element: PipelineElement): Sequence {
    const evaluate = (): Sequence => {
      const option = this.#declare(element);
      const select = element.expression('select');
      const given = this.loader.staticOptions.get(expandedName(option.name));
      const value = given ?? (select ? this.#evaluate(element, select) : []);
      return convertOptionWith(this.#engine, value, option, { context: element.context });
    };
    const value = this.#values.get(element) ?? this.#evaluating(element, 'select', evaluate);
    this.#values.set(element, value);
    return value;
  }

  #evaluating<Result>(element: PipelineElement, attribute: string, work: () => Result): Result {
    if (this.#pending.some((each) => each.element === element && each.attribute === attribute)) {
      const message = `the "${attribute}" of this ${element.tag} depends on itself, through other conditions`;
      element.fail('err:XS0115', message, 'let one of them do without p:step-available');
    }
    this.#pending.push({ element, attribute });
    try {
      return element.blame(work);
    } finally {
      this.#pending.pop();
    }
  }

  #evaluate(element: PipelineElement, expression: Expression): Sequence {
    const mentioned = mentionedVariables(expression);
    const variables = this.valuesOf(this.visibility.optionsAt(element, (name) => mentioned.includes(name)));
    try {
      this.#engine.checkExpression(
        expression,
        variables.keys(),
        xprocFunctions(expression, { byPipeline: true }),
      );
    } catch (error) {
      if (!(error instanceof PeciaError)) throw error;
      const help = mentioned.length > variables.size ? 'only static options can be used here' : undefined;
      element.fail('err:XS0107', `"${expression.source}" is not valid XPath: ${error.message}`, help);
    }
    return evaluateWith(this.#engine, expression, { variables, byPipeline: true }, this.loader.resources);
  }

  get #engine(): Engine {
    if (!this.#loaded) throw new Error('a static expression was overlooked when its file was read');
    return this.#loaded;
  }
}

function needsEngine(root: XmlElement): boolean {
  const isEvaluated = ({ name, attributes }: XmlElement): boolean =>
    attributes.some(
      ({ name: { local } }) =>
        local === 'use-when' || (name.local === 'option' && (local === 'static' || local === 'values')),
    );
  let found = isEvaluated(root);
  walk(root, (node) => !(found ||= node.kind === 'element' && isEvaluated(node)));
  return found;
}
