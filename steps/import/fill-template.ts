import {
  childElements,
  defineStep,
  descendants,
  option,
  z,
  type XmlDocument,
  type XmlElement,
} from '../../engine/public.js';
import { rewriteTei } from '../../tei/index.js';
import { margin } from './layout.js';
import { adopt, editAt, isVacant, requireTei, withoutVacancies } from './skeleton.js';

const BODY_SLOT = '#INSERTBODY#';

/** The slots for witnesses and apparatus say nothing that TEI does not: each of the two has its place. */
const OTHER_SLOTS = /#INSERT(?!BODY#)[A-Z_]*#/g;

export const fillTemplate = defineStep({
  name: 'fill-template',
  description: "Puts the body and the back matter of a text into a template, which has the edition's header",
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: z.object({ template: option.path().describe('A TEI file') }),
  run({ source }, { template }, context) {
    const contentOf = (name: string): XmlElement[] =>
      descendants(source, name).flatMap((part) => childElements(part));
    const filled = withBody(withoutPlaceholders(requireTei(context.readXml(template))), contentOf('body'));
    const back = contentOf('back');
    if (back.length === 0) return { result: filled };
    return { result: editAt(filled, ['text', 'back'], (part, depth) => adopt(part, depth, back)) };
  },
});

/** Later steps make the witness list and declare the apparatus, as the text turns out to need them. */
function withoutPlaceholders(template: XmlDocument): XmlDocument {
  const cleared = rewriteTei(template, {}, ({ value }) => value.replace(OTHER_SLOTS, ''));
  const unlessVacant = (list: XmlElement): XmlElement | false => !isVacant(list) && list;
  return rewriteTei(cleared, {
    listWit: unlessVacant,
    listApp: unlessVacant,
    variantEncoding: () => undefined,
    encodingDesc: (description, { copy }) => unlessVacant(copy(description)),
  });
}

function withBody(template: XmlDocument, content: readonly XmlElement[]): XmlDocument {
  const filled = rewriteTei(template, {}, (text, { ancestors }) => {
    const [before, after] = text.value.split(BODY_SLOT);
    if (after === undefined) return text;
    return [before?.trimEnd(), content.map((element) => [margin(ancestors.length), element]), after];
  });
  if (filled !== template) return filled;
  return editAt(template, ['text', 'body'], (body, depth) => adopt(withoutVacancies(body), depth, content));
}
