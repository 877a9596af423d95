import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'chai';
import { createProject, repository } from '../support/project.js';
import { give, pipeline, RESULT } from './support.js';

const test = (attributes, steps, assertion) => `
  <t:test xmlns:t="http://xproc.org/ns/testsuite/3.0" xmlns:x="http://www.w3.org/ns/xproc-error" ${attributes}>
    <t:pipeline>${pipeline(RESULT + steps)}</t:pipeline>
    <t:schematron>
      <schema xmlns="http://purl.oclc.org/dsdl/schematron">
        <pattern><rule context="/"><assert test="${assertion}"/></rule></pattern>
      </schema>
    </t:schematron>
  </t:test>`;

describe('the conformance runner', () => {
  it('judges each test, and fails on a new failure and on a listed test that passes', () => {
    const project = createProject({
      'suite/tests/a-right.xml': test('expected="pass"', give('<leaf/>'), 'leaf'),
      'suite/tests/b-wrong-result.xml': test('expected="pass"', give('<leaf/>'), 'quire'),
      'suite/tests/c-right-code.xml': test('expected="fail" code="x:XS0001 x:XS0032"', '<p:count/>'),
      'suite/tests/d-wrong-namespace.xml': test('expected="fail" code="XS0032"', '<p:count/>'),
      'suite/tests/e-no-error.xml': test('expected="fail" code="x:XS0032"', give('<leaf/>')),
      'suite/tests/f-network.xml': test('expected="pass" features="webaccess"', give('<leaf/>'), 'leaf'),
      'known.tsv': 'a-right.xml\tmended\nb-wrong-result.xml\ta reason\nd-wrong-namespace.xml\ta reason\n',
    });
    const tool = join(repository, 'dist/tool-conformance.js');
    const { status, stderr } = spawnSync(
      process.execPath,
      [tool, 'suite', '--report', 'report.tsv', '--known', 'known.tsv'],
      {
        env: { ...process.env, INIT_CWD: project.dir },
        encoding: 'utf8',
      },
    );
    expect(project.read('report.tsv').match(/(?<=\t).*/g)).to.deep.equal([
      'pass',
      'fail',
      'pass',
      'fail',
      'fail',
      'skip',
    ]);
    expect(stderr.trim().split('\n')).to.deep.equal([
      'a-right.xml passes: take it off the list of known failures',
      'e-no-error.xml fails, and is not a known failure',
    ]);
    expect(status).to.equal(1);
  });

  const verdictsOn = (files) => {
    const project = createProject(files);
    const args = [join(repository, 'dist/tool-conformance.js'), 'suite', '--report', 'report.tsv'];
    spawnSync(process.execPath, args, { env: { ...process.env, INIT_CWD: project.dir } });
    return project.read('report.tsv').match(/(?<=\t).*/g);
  };

  it('judges a report, and refuses a test that asserts nothing', () => {
    const passing = (assertion) => test('expected="pass"', give('<leaf/>'), assertion);
    const verdicts = verdictsOn({
      'suite/tests/a-silent-report.xml': passing('quire').replace('<assert', '<report'),
      'suite/tests/b-report.xml': passing('leaf').replace('<assert', '<report'),
      'suite/tests/c-idle-rule.xml': passing('true()').replace('context="/"', 'context="quire"'),
      'suite/tests/d-no-schema.xml': passing('leaf').replace(/<t:schematron>.*<\/t:schematron>/s, ''),
    });
    expect(verdicts).to.deep.equal(['pass', 'fail', 'fail', 'fail']);
  });

  it('judges the tests of XProc 1.0, and leaves out those that name a remote host', () => {
    const legacy = (attributes, source, expected = '') => `
      <test xmlns="http://xproc.org/ns/testsuite" xmlns:p="http://www.w3.org/ns/xproc" ${attributes}>
        <input port="source"><leaf xmlns=""> </leaf></input>
        <pipeline><p:pipeline version="1.0"><p:identity><p:input port="source">${source}</p:input></p:identity></p:pipeline></pipeline>
        <output port="result">${expected}</output>
      </test>`;
    const verdicts = verdictsOn({
      'suite/tests/optional/a-right.xml': legacy('', '', '<leaf xmlns=""/>'),
      'suite/tests/required/b-wrong.xml': legacy('', '', '<quire xmlns=""/>'),
      'suite/tests/required/c-error.xml': legacy('error="gone"', '<p:document href="gone.xml"/>'),
      'suite/tests/required/d-no-error.xml': legacy('error="gone"', ''),
      'suite/tests/required/e-remote.xml': legacy('', '<p:document href="http://edition.invalid/a.xml"/>'),
    });
    expect(verdicts).to.deep.equal(['pass', 'fail', 'pass', 'fail', 'skip']);
  });
});
