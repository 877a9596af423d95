import { expect } from 'chai';
import { descendants, parseXml, textOf } from 'pecia';
import { createProject } from '../support/project.js';
import { give, pipeline, RESULT } from './support.js';

const TEST = '$n &lt; 2 and "\\N &amp;amp;"';

const project = createProject({
  'main.xpl': pipeline(`<p:input port="source"/>${RESULT}
    <p:variable name="n" select="count(//p)"/>
    <p:try>
      <p:if test='${TEST}'><p:insert name="close"><p:with-input port="insertion" href="closer.xml"/></p:insert></p:if>
      <p:catch>${give('<none/>')}</p:catch>
    </p:try>`),
  'loop.yaml': 'inputs: { source: xml* }\nsteps:\n  - for-each:\n      steps:\n        - count: {}\n',
});

describe('pecia graph', () => {
  it('writes Mermaid, with a frame around a loop', async () => {
    const { stdout } = await project.pecia('graph', 'loop.yaml', '--format', 'mermaid');
    expect(stdout.split('\n').map((line) => line.trim())).to.deep.equal([
      'flowchart TD',
      'n1(["source"])',
      'subgraph f2 ["for-each"]',
      'n3{{"each"}}',
      'n4("count")',
      'end',
      'n5(["result"])',
      'n1 --> n3',
      'n3 --> n4',
      'n4 --> n5',
      '',
    ]);
  });

  it('draws SVG in which the text of the pipeline stays text', async () => {
    const { stdout } = await project.pecia('graph', 'main.xpl');
    const labels = descendants(parseXml(stdout), 'text').map(textOf);
    expect(labels).to.include.members([
      '$n < 2 and "\\N &amp;"',
      'close',
      'closer.xml',
      'insertion',
      'catch',
    ]);
  });

  it("takes the format from the output's name, and dashes what carries no document", async () => {
    await project.pecia('graph', 'main.xpl', '-o', 'out/main.dot');
    expect(project.read('out/main.dot')).to.include('n2 [label="$n"').and.include('n1 -> n2 [style=dashed];');
  });

  it('refuses a format that it does not know', async () => {
    const { status, stderr } = await project.pecia('graph', 'main.xpl', '--format', 'png');
    expect(status).to.equal(2);
    expect(stderr).to.include('svg, dot, mermaid');
  });
});
