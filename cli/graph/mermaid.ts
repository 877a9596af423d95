import type { Box, Diagram, Member } from '../../engine/host.js';

const BRACKETS: Readonly<Record<Box['shape'], readonly [string, string]>> = {
  step: ['(', ')'],
  pipeline: ['[[', ']]'],
  junction: ['{{', '}}'],
  port: ['([', '])'],
  document: ['[/', '/]'],
  variable: ['>', ']'],
};

/** A diagram as a Mermaid flowchart, which GitHub and GitLab draw in Markdown. */
export function toMermaid({ members, arrows }: Diagram): string {
  const links = arrows.map(
    ({ from, to, label, dashed }) =>
      `${from} ${dashed ? '-.->' : '-->'}${label && `|${quote(label)}|`} ${to}`,
  );
  return ['flowchart TD', ...indent([...members.flatMap(statementsOf), ...links]), ''].join('\n');
}

function statementsOf(member: Member): string[] {
  if ('shape' in member) {
    const [open, close] = BRACKETS[member.shape];
    return [`${member.id}${open}${quote(...member.lines)}${close}`];
  }
  const { id, label, members } = member;
  return [`subgraph ${id} [${quote(label)}]`, ...indent(members.flatMap(statementsOf)), 'end'];
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** Mermaid reads HTML and Markdown in labels, and writes an entity as `#60;`. */
function quote(...lines: string[]): string {
  const escape = (line: string): string =>
    line.replace(/["#&<>|`*_\\]/g, (mark) => `#${mark.charCodeAt(0)};`);
  return `"${lines.map(escape).join('<br>')}"`;
}
