import { copyFileSync, existsSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measure, type Yardstick } from './measure.js';

const SAXON = process.env.SAXON_JAR ?? '/usr/share/java/Saxon-HE.jar';
const IDENTITY = `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="@*|node()"><xsl:copy><xsl:apply-templates select="@*|node()"/></xsl:copy></xsl:template>
</xsl:stylesheet>`;

/** One baseline: Saxon-HE copies the files with an identity stylesheet, in one JVM, folder to folder. */
export function baseline(files: readonly string[], scratch: string): Yardstick {
  if (!existsSync(SAXON))
    throw new Error(`the baseline needs ${SAXON}: install libsaxonhe-java, or set SAXON_JAR`);
  const folder = mkdtempSync(join(scratch, 'baseline-'));
  for (const name of ['in', 'out']) mkdirSync(join(folder, name));
  files.forEach((file, index) => copyFileSync(file, join(folder, 'in', `${index}.xml`)));
  writeFileSync(join(folder, 'identity.xsl'), IDENTITY);
  const args = ['-cp', SAXON, 'net.sf.saxon.Transform', '-s:in', '-o:out', '-xsl:identity.xsl'];
  return { unit: 'baselines', measure: () => measure('java', args, folder) };
}
