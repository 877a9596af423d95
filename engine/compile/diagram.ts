import type { Value } from '../model/pipeline.js';
import { stringOf } from '../model/values.js';
import { lexicalName } from '../xml/names.js';
import { normalizeSpace } from '../xml/whitespace.js';
import type {
  Bindings,
  Block,
  CallNode,
  ChooseNode,
  Graph,
  Input,
  Node,
  Program,
  Slot,
  StepNode,
  TryNode,
} from './graph.js';
import { completionSlot, graphOf, portSlot } from './graph.js';
import { identityOf, isNamed, primaryOf } from './signature.js';

/** A pipeline as boxes and arrows, in no notation yet. */
export interface Diagram {
  readonly title: string;
  readonly members: readonly Member[];
  readonly arrows: readonly Arrow[];
}

export type Member = Box | Frame;

export interface Box {
  readonly id: string;
  /** A `pipeline` is a step that consists of steps; a `junction` is where a loop or choice takes its input. */
  readonly shape: 'step' | 'pipeline' | 'junction' | 'port' | 'document' | 'variable';
  readonly lines: readonly string[];
}

/** The border around the steps of a compound step or of one of its branches. */
export interface Frame {
  readonly id: string;
  readonly label: string;
  readonly members: readonly Member[];
}

interface Arrow {
  readonly from: string;
  readonly to: string;
  /** The ports at its ends, unless they are primary. */
  readonly label: string;
  /** No document flows along it: it stands for a variable, a context item or `depends`. */
  readonly dashed: boolean;
}

/** The main pipeline of a program. A pipeline that it calls is one box. */
export function diagramOf(program: Program): Diagram {
  return new DiagramBuilder().build(graphOf(program.main, program));
}

/** Where an arrow starts. A slot stands for whatever fills it, which may be drawn later. */
type Origin = Slot | End;

interface End {
  readonly box: string;
  readonly port?: string;
}

interface Link {
  readonly from: Origin;
  readonly to: string;
  readonly port?: string;
  readonly dashed: boolean;
}

const LONGEST_LINE = 48;

class DiagramBuilder {
  readonly #origins = new Map<Slot, Origin[]>();
  readonly #links: Link[] = [];
  #members: Member[] = [];
  #count = 0;

  build({ id, declaration, block }: Graph): Diagram {
    const inputs = declaration.inputs.map(({ port }) => ({ port, box: this.#box('port', port) }));
    for (const { port, box } of inputs) this.#fill(portSlot(id, port), [{ box }]);
    if (block) {
      for (const node of block.nodes) this.#node(node);
      for (const { port, input } of block.outputs)
        this.#link(this.#originsOf(input), this.#box('port', isNamed(port.port) ? port.port : 'result'));
    } else {
      const box = this.#box('step', declaration.label);
      for (const input of inputs) this.#link([{ box: input.box }], box);
      for (const { port } of declaration.outputs) this.#link([{ box }], this.#box('port', port));
    }
    return { title: declaration.label, members: this.#members, arrows: this.#arrows() };
  }

  /** Draws a step or variable, and gives the box at which it starts. */
  #node(node: Node): string {
    if (node.kind === 'variable') {
      const box = this.#box('variable', `$${lexicalName(node.assignment.name)}`);
      this.#fill(node.slot, [{ box }]);
      this.#consult(node.bindings, box);
      return box;
    }
    const { type, name } = identityOf(node.step);
    const box =
      node.kind === 'call'
        ? this.#call(node)
        : this.#frame(name === undefined ? type : `${type}: ${name}`, () => this.#compound(node));
    this.#fill(completionSlot(node.id), [{ box }]);
    this.#link(node.depends, box, { dashed: true });
    return box;
  }

  #call(node: CallNode): string {
    const { declaration } = node.step;
    const { type, name } = identityOf(node.step);
    const box = this.#box(declaration.steps ? 'pipeline' : 'step', type, name);
    const mainInput = primaryOf(declaration.inputs)?.port;
    for (const [port, input] of node.inputs) {
      this.#link(this.#originsOf(input), box, { port: port === mainInput ? undefined : port });
    }
    for (const { bindings } of node.options) this.#consult(bindings, box);
    for (const { port, primary } of node.outputs) {
      this.#fill(portSlot(node.id, port), [{ box, port: primary ? undefined : port }]);
    }
    return box;
  }

  #compound(node: Exclude<StepNode, CallNode>): string {
    switch (node.kind) {
      case 'group':
        return this.#block(node.block, node);
      case 'for-each':
      case 'viewport': {
        const box = this.#box('junction', node.kind === 'viewport' ? textOf(node.step.match) : 'each');
        this.#link(this.#originsOf(node.input), box);
        this.#fill(portSlot(node.block.id, 'current'), [{ box }]);
        this.#block(node.block, node);
        return box;
      }
      case 'choose':
        return this.#choice(node);
      case 'try':
        return this.#attempt(node);
    }
  }

  #choice(node: ChooseNode): string {
    const [first = ''] = node.branches.map(({ test, bindings, block }) => {
      const box = this.#box('junction', test?.source ?? 'otherwise');
      this.#consult(bindings, box);
      this.#link([{ box }], this.#block(block, node), { dashed: true });
      return box;
    });
    const primary = primaryOf(node.outputs);
    if (primary) this.#fill(portSlot(node.id, primary.port), this.#originsOf(node.passThrough));
    return first;
  }

  #attempt(node: TryNode): string {
    const first = this.#block(node.block, node);
    const handle = (label: string, block: Block): string =>
      this.#frame(label, () => {
        this.#fill(portSlot(block.id, 'error'), [{ box: this.#box('port', 'error') }]);
        return this.#block(block, node);
      });
    for (const { clause, block } of node.catches) {
      handle(['catch', ...(clause.codes ?? []).map(lexicalName)].join(' '), block);
    }
    if (node.finally) handle('finally', node.finally);
    return first;
  }

  /** The outputs of a compound step get no box: arrows lead straight from the steps that fill them. */
  #block(block: Block, owner: StepNode): string {
    const [first = ''] = block.nodes.map((node) => this.#node(node));
    for (const { port, input } of block.outputs) {
      this.#fill(
        portSlot(owner.id, owner.kind === 'viewport' ? 'result' : port.port),
        this.#originsOf(input),
      );
    }
    return first;
  }

  #originsOf(input: Partial<Input> | undefined): Origin[] {
    return (input?.sources ?? []).map((source) => {
      if (source.kind === 'slot') return source.slot;
      const box = this.#box('document', source.kind === 'inline' ? 'inline' : textOf(source.reference.href));
      this.#consult(source.bindings, box);
      return { box };
    });
  }

  #consult({ variables, context }: Bindings, box: string): void {
    this.#link([...variables.values(), ...this.#originsOf(context)], box, { dashed: true });
  }

  #box(shape: Box['shape'], ...lines: (string | undefined)[]): string {
    const id = `n${++this.#count}`;
    this.#members.push({ id, shape, lines: lines.filter((line) => line !== undefined).map(shorten) });
    return id;
  }

  #frame(label: string, draw: () => string): string {
    const outer = this.#members;
    this.#members = [];
    outer.push({ id: `f${++this.#count}`, label: shorten(label), members: this.#members });
    const first = draw();
    this.#members = outer;
    return first;
  }

  #fill(slot: Slot, origins: readonly Origin[]): void {
    this.#origins.set(slot, [...(this.#origins.get(slot) ?? []), ...origins]);
  }

  #link(origins: readonly Origin[], to: string, { port, dashed = false }: Partial<Link> = {}): void {
    for (const from of origins) this.#links.push({ from, to, port, dashed });
  }

  #ends(origin: Origin): End[] {
    if (typeof origin !== 'string') return [origin];
    return (this.#origins.get(origin) ?? []).flatMap((each) => this.#ends(each));
  }

  /** A dashed arrow is left out where another one joins the same boxes. */
  #arrows(): Arrow[] {
    const arrows = new Map<string, Arrow>();
    const joined = new Set<string>();
    for (const { from, to, port, dashed } of this.#links.toSorted(
      (a, b) => Number(a.dashed) - Number(b.dashed),
    )) {
      for (const end of this.#ends(from)) {
        const pair = `${end.box} ${to}`;
        if (dashed && joined.has(pair)) continue;
        const label = [...new Set([end.port, port])]
          .filter((name) => name !== undefined && isNamed(name))
          .join(' → ');
        joined.add(pair);
        arrows.set(`${pair} ${label}`, { from: end.box, to, label, dashed });
      }
    }
    return [...arrows.values()];
  }
}

function textOf(value: Value): string {
  if (value.kind === 'constant') return value.value.map(stringOf).join(' ');
  if (value.kind === 'select') return `{${value.expression.written ?? value.expression.source}}`;
  if (!('template' in value)) return '…';
  return value.template.map((part) => (typeof part === 'string' ? part : `{${part.source}}`)).join('');
}

function shorten(text: string): string {
  const characters = Array.from(normalizeSpace(text));
  return characters.length > LONGEST_LINE
    ? `${characters.slice(0, LONGEST_LINE - 1).join('')}…`
    : characters.join('');
}
