import type { Box, Diagram, Member } from '../../engine/host.js';

const SHAPES: Readonly<Record<Box['shape'], string>> = {
  step: 'shape=box, style="rounded,filled", fillcolor="#eef3f8"',
  pipeline: 'shape=box, style="rounded,filled", fillcolor="#eef3f8", peripheries=2',
  junction: 'shape=hexagon, style=filled, fillcolor="#fbf3dc"',
  port: 'shape=ellipse, style=filled, fillcolor="#e4f1e4"',
  document: 'shape=note',
  variable: 'shape=plain',
};

/** A diagram in the language of Graphviz. */
export function toDot({ title, members, arrows }: Diagram): string {
  const body = [
    'graph [fontname=Helvetica, fontsize=11, labeljust=l, style=rounded, color="#8a949e"];',
    'node [fontname=Helvetica, fontsize=12, height=0.35];',
    'edge [fontname=Helvetica, fontsize=10];',
    ...members.flatMap(statementsOf),
    ...arrows.map(({ from, to, label, dashed }) => {
      const attributes = [label && `label=${quote(label)}`, dashed && 'style=dashed']
        .filter(Boolean)
        .join(', ');
      return `${from} -> ${to}${attributes && ` [${attributes}]`};`;
    }),
  ];
  return [...braced(`digraph ${quote(title)}`, body), ''].join('\n');
}

function statementsOf(member: Member): string[] {
  if ('shape' in member) return [`${member.id} [label=${quote(...member.lines)}, ${SHAPES[member.shape]}];`];
  const { id, label, members } = member;
  return braced(`subgraph cluster_${id}`, [`label=${quote(label)};`, ...members.flatMap(statementsOf)]);
}

function braced(head: string, body: readonly string[]): string[] {
  return [`${head} {`, ...body.map((line) => `  ${line}`), '}'];
}

/** Graphviz reads entities in labels, so an ampersand needs escaping too. */
function quote(...lines: string[]): string {
  return `"${lines.map((line) => line.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')).join('\\n')}"`;
}
