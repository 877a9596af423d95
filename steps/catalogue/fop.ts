import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  defineStep,
  Document,
  option,
  PeciaError,
  rootElement,
  z,
  type XmlDocument,
} from '../../engine/public.js';
import { runProgram } from '../toolkit.js';
import { withSafeBidi } from './fop/bidi.js';
import { writeConfiguration } from './fop/configuration.js';
import { findFonts } from './fop/fonts.js';
import { reportLog } from './fop/log.js';
import { hasPageLists, mergePageLists, pagesOfIds } from './fop/page-lists.js';
import { copyResources } from './fop/resources.js';
import { TracedFile } from './fop/traced-file.js';
import { withoutTimestamps } from './fop/timestamps.js';
import { isFo } from './xsl-fo.js';

const FOP = {
  command: 'fop',
  install:
    'install Apache FOP and its fonts; on Debian and Ubuntu: apt install fop fonts-noto-core fonts-sil-abyssinica',
};

/** The log is read in English, and nothing in the PDF may depend on the machine. */
const JAVA_OPTIONS = '-Duser.language=en -Duser.country=US -Duser.timezone=UTC -Dfile.encoding=UTF-8';

/** A run is too short to repay the optimizing compiler. */
const QUICK_START = '-XX:+IgnoreUnrecognizedVMOptions -XX:TieredStopAtLevel=1';

export const fop = defineStep({
  name: 'fop',
  description: 'Turns XSL-FO into PDF with Apache FOP',
  costly: true,
  inputs: { source: 'xml' },
  outputs: { result: { contentTypes: 'application/pdf' } },
  options: z.object({
    fonts: option.path().optional().describe('A folder of fonts to use before those of the system'),
  }),
  async run({ source }, { fonts }, context) {
    const root = rootElement(source);
    if (!isFo(root, 'root')) {
      throw new PeciaError({
        code: 'not-xsl-fo',
        message: 'this document is not XSL-FO',
        location: root?.location ?? { uri: source.baseUri },
        help: 'for a TEI driver, run catalogue-pdf',
      });
    }
    const folder = context.temporaryFolder();
    const families = findFonts(source, fonts, context);
    writeConfiguration(families, folder);

    /** Gives the file that FOP made. Warnings are reported for the last pass only. */
    const format = async (document: XmlDocument, output: readonly string[]): Promise<Buffer> => {
      const file = new TracedFile(document);
      writeFileSync(join(folder, 'input.fo'), file.text);
      const outcome = await runProgram(FOP, {
        args: ['-c', 'fop.xconf', '-fo', 'input.fo', ...output, 'output'],
        cwd: folder,
        env: { JAVA_TOOL_OPTIONS: [QUICK_START, process.env.JAVA_TOOL_OPTIONS, JAVA_OPTIONS].join(' ') },
      });
      reportLog(outcome, { file, families, final: output.includes('-pdf') }, context);
      return readFileSync(join(folder, 'output'));
    };

    let document = withSafeBidi(await copyResources(source, folder, context));
    if (hasPageLists(document)) {
      const layout = await format(document, ['-if', 'application/pdf']);
      document = mergePageLists(document, pagesOfIds(layout.toString()));
    }
    const pdf = withoutTimestamps(await format(document, ['-pdf']));
    const baseUri = source.baseUri?.replace(/(\.[^./]*)?$/, '.pdf');
    return { result: Document.binary(pdf, { contentType: 'application/pdf', baseUri }) };
  },
});
