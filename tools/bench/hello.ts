import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare, measure, pecia } from './measure.js';
import { timeRow, type Bench } from './row.js';

const FILES = {
  'hello.xpl': `<p:declare-step xmlns:p="http://www.w3.org/ns/xproc" xmlns:b="urn:bench" type="b:greet" version="1.0">
    <p:input port="source"><p:inline><greeting>Salve</greeting></p:inline></p:input>
    <p:output port="result"/>
    <p:identity/>
  </p:declare-step>`,
  'hello.yaml': 'steps:\n  - identity: { source: { xml: <greeting>Salve</greeting> } }\n',
  'hello.xprocspec': `<x:description xmlns:x="http://www.daisy.org/ns/xprocspec" xmlns:b="urn:bench" script="hello.xpl">
    <x:scenario label="greets">
      <x:call step="b:greet"/>
      <x:context label="the result"><x:document type="port" port="result"/></x:context>
      <x:expect type="compare" label="is a greeting"><x:document type="inline"><greeting>Salve</greeting></x:document></x:expect>
    </x:scenario>
  </x:description>`,
};

/** Start-up: the smallest pipeline and the smallest spec, with an empty cache, against Node doing nothing. */
export async function benchHello({ scratch, runs, report }: Bench): Promise<void> {
  const folder = mkdtempSync(join(scratch, 'hello-'));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  const node = { unit: '× `node -e 0`', measure: () => measure(process.execPath, ['-e', '0'], folder) };
  for (const [work, limit, ...args] of [
    ['hello-world pipeline, XProc 1.0', 3, 'run', 'hello.xpl'],
    ['hello-world pipeline, YAML', 3, 'run', 'hello.yaml'],
    ['hello-world spec', 6, 'test', 'hello.xprocspec'],
  ] as const) {
    const result = await compare(node, runs * 7, () => {
      rmSync(join(folder, '.pecia'), { recursive: true, force: true });
      return pecia(folder, ...args);
    });
    report(timeRow(work, result, limit));
  }
}
