import { expect } from 'chai';
import { complaintsOf } from '../support/results.js';
import { attempt, output } from './support.js';

const call = (words, dictionary, parameters) => [
  'speech-translate',
  { rows: `a a ${words}\n`, 'one.txt': dictionary, 'two.txt': 'b:c' },
  { dictionary: 'one.txt', ...parameters },
];

describe('translating rows', () => {
  for (const [promise, words, dictionary, translated, parameters] of [
    ['replaces whole words, but not code or name', 'a  aa a', '# a:x\n\n  a:B:0  ', 'B aa B'],
    ['does not look a replacement up again', 'a b', 'a:b\nb:a', 'b a'],
    ['reads commas as blanks', "'twas", "'twas:it,was:0", 'it was'],
    [
      'takes the longest phrase, from the left',
      'x y z x y x y q y',
      'x:1\nx,y,z:3\nx,y,q,r:4\ny,x:2',
      '3 1 2 y q y',
    ],
    ['lets the last entry win', 'x y', 'x:1\nx:2:0\ny:1:1\ny:2:1', '2 2'],
    ['prefers a modern ending in either order', 'x y', 'x:new:2\nx:old:1\ny:old:1\ny:new:2', 'new new'],
    [
      'preserves old endings',
      'x y z',
      'x:new:2\nx:old:1\ny:old:1\ny:new:2\nz:new:2',
      'old old z',
      { preserve: true },
    ],
    ['ignores other classes', 'x', 'x:y:3', 'x'],
    ['takes another separator', 'x', 'x\ty:z\t0', 'y:z', { 'dictionary-separator': '\t' }],
    ['applies dictionaries one after another', 'a', 'a:b', 'c', { dictionary: ['one.txt', 'two.txt'] }],
    ['matches accents however they are composed', 'n\u00E9 ne\u0301e', 'ne\u0301:x\nn\u00E9e:y', 'x y'],
    ['knows no word that the dictionary lacks', 'constructor __proto__', 'a:b', 'constructor __proto__'],
  ]) {
    it(promise, async () =>
      expect(await output(...call(words, dictionary, parameters))).to.equal(`a a ${translated}\n`),
    );
  }

  it('reports each line that is no entry', async () => {
    const result = await attempt(...call('a', 'a:b\nc d\n:e'));
    expect(complaintsOf(result).join('\n')).to.match(/^invalid-dictionary 2: .*\ninvalid-dictionary 3: /);
  });

  it('notices another dictionary or option in the same process', async () => {
    const { project } = await attempt(...call('a', 'a:b'));
    project.write('one.txt', 'a:old:1\na:new:2');
    for (const [preserve, word] of [
      [false, 'new'],
      [true, 'old'],
    ]) {
      const { outputs } = await project.run('speech-translate', {
        inputs: ['rows'],
        parameters: { dictionary: 'one.txt', preserve },
      });
      expect(outputs.result[0].text).to.equal(`a a ${word}\n`);
    }
  });

  it('asks for rows of fragments to be cleaned first', async () => {
    expect(complaintsOf(await attempt(...call('<l>a</l>', 'a:b'))).join()).to.match(
      /^invalid-row 1: .*speech-clean/,
    );
  });
});
