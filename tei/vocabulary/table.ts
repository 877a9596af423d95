import { interned } from '../../engine/index.js';
import type { Row } from './row.js';

// A row for every element of tei_all. docs/elements.md is made from this table.

const block = { role: 'block', treatment: 'text' } as const;
const group = { ...block, holds: 'blocks' } as const;
const line = { ...block, holds: 'text' } as const;
const phrase = { role: 'phrase', treatment: 'text' } as const;
const loose = { ...phrase, standsAlone: true } as const;
const record = { role: 'record', treatment: 'fields', standsAlone: true, holds: 'text' } as const;
const milestone = { role: 'milestone', treatment: 'nothing' } as const;
const data = { role: 'data', treatment: 'nothing' } as const;

const GROUPS: readonly (readonly [string, Row])[] = [
  // Text structure, drama, verse and letters
  [
    `TEI teiCorpus text group front body back floatingText titlePage docTitle argument epigraph opener closer
    postscript sp spGrp castList castGroup set prologue epilogue performance list table row address sourceDoc
    surfaceGrp surface annotationBlock superEntry`,
    group,
  ],
  ['div div1 div2 div3 div4 div5 div6 div7 lg', { ...group, treatment: 'number' }],
  ['p ab', { ...line, treatment: 'number' }],
  ['item', { ...block, treatment: 'number' }],
  [
    `l head speaker titlePart trailer signed salute dateline byline addrLine castItem line entryFree
    headItem headLabel`,
    line,
  ],
  ['u', { ...line, treatment: 'utterance' }],
  ['post', { ...block, treatment: 'utterance' }],
  ['cell zone docImprint docEdition imprimatur', block],
  ['figDesc', { ...line, treatment: 'description' }],
  ['figure docAuthor roleDesc noteGrp dictScrap writing', loose],
  ['label', { ...loose, apart: true }],
  ['stage view camera sound caption tech', { ...loose, holds: 'text', apart: true, look: 'italic' }],
  ['role', { ...phrase, look: 'small-caps' }],
  ['caesura', { ...milestone, apart: true }],

  // Phrases
  [
    `hi term distinct gloss rhyme s cl phr w m pc actor email lang orig reg sic corr abbr expan mod retrace
    redo undo ident gi att val tag unit ruby rb offset heraldry material objectType stamp watermark catchwords
    secFol signatures persPronouns`,
    phrase,
  ],
  ['seg', { ...phrase, treatment: 'number' }],
  ['emph foreign mentioned', { ...phrase, look: 'italic' }],
  ['title', { ...phrase, treatment: 'name', look: 'italic' }],
  ['q quote said', { ...loose, treatment: 'quotation' }],
  ['soCalled', { ...phrase, treatment: 'quotation' }],
  ['cit', loose],
  ['ref ptr oRef pRef', { ...phrase, treatment: 'reference' }],
  ['g c', { ...phrase, treatment: 'glyph' }],
  ['rt', { ...phrase, treatment: 'ruby' }],
  ['formula', { ...loose, treatment: 'formula' }],
  ['graphic', { ...loose, treatment: 'image' }],
  ['eg egXML', { ...line, treatment: 'verbatim', look: 'monospace' }],
  ['code', { ...phrase, treatment: 'verbatim', look: 'monospace' }],
  ['desc', { ...loose, treatment: 'description', apart: true, look: 'italic' }],
  ['notatedMusic span', loose],

  // Names, dates and measures
  [
    `name rs persName placeName orgName geogName objectName eventName author editor publisher pubPlace
    settlement district region country bloc repository institution collection msName origPlace`,
    { ...phrase, treatment: 'name' },
  ],
  ['forename surname addName genName nameLink roleName geogFeat', phrase],
  [
    `date time origDate num measure height width depth dim locus biblScope citedRange textLang sex gender age
    nationality langKnown`,
    { ...phrase, treatment: 'value' },
  ],
  ['docDate relation', { ...loose, treatment: 'value' }],

  // Transcription
  ['choice', { role: 'alternative', treatment: 'choice' }],
  ['am', { ...phrase, treatment: 'abbreviation' }],
  ['ex', { ...phrase, treatment: 'abbreviation', look: 'italic' }],
  ['add del subst restore', { ...phrase, treatment: 'edit' }],
  ['addSpan delSpan damageSpan', { ...milestone, treatment: 'edit' }],
  ['listTranspose transpose', { ...data, treatment: 'edit' }],
  ['supplied unclear surplus secl damage', { ...phrase, treatment: 'sign' }],
  ['vocal kinesic incident pause', { ...loose, treatment: 'sign', apart: true }],
  ['gap ellipsis', { ...phrase, treatment: 'gap' }],
  ['space', { ...loose, treatment: 'space', apart: true }],
  ['lb cb pb gb', { ...milestone, treatment: 'break' }],
  ['milestone', { ...milestone, treatment: 'number' }],
  ['handShift', { ...milestone, treatment: 'hand' }],
  ['anchor shift move', milestone],
  ['note', { role: 'note', treatment: 'note', standsAlone: true }],
  ['fw metamark', { role: 'note', treatment: 'page' }],

  // The apparatus
  ['app', { role: 'alternative', treatment: 'entry' }],
  ['lem', { ...phrase, treatment: 'entry' }],
  ['rdg rdgGrp wit witDetail', { ...data, treatment: 'entry' }],
  ['witStart witEnd lacunaStart lacunaEnd', { ...milestone, treatment: 'entry' }],

  // Records and their lists
  ['listApp listWit listBibl listPerson listPlace listOrg listEvent listNym listObject listRelation', group],
  ['biblStruct', { ...record, treatment: 'citation', separator: ',' }],
  [
    `bibl analytic monogr imprint series relatedItem biblFull titleStmt editionStmt publicationStmt seriesStmt
    notesStmt sourceDesc witness birth death floruit residence location state trait population terrain climate
    langKnowledge measureGrp locusGrp msIdentifier altIdentifier objectIdentifier`,
    { ...record, separator: ',' },
  ],
  ['person personGrp persona place org event nym object', { ...record, separator: ';' }],
  ['respStmt dimensions', { ...record, separator: '' }],
  [
    `resp edition extent idno distributor authority sponsor funder principal meeting availability licence
    affiliation education faith occupation socecStatus geo street postBox postCode`,
    phrase,
  ],

  // Dictionaries
  ['entry', { ...record, role: 'block', separator: '' }],
  ['hom etym xr gramGrp re', { ...record, separator: '' }],
  ['form', { ...record, separator: ',' }],
  ['sense', { ...record, separator: '' }],
  ['orth', { ...phrase, look: 'bold' }],
  ['pos gram gen number case per tns mood iType subc colloc usg lbl', { ...phrase, look: 'italic' }],
  ['def pron hyph syll stress', phrase],

  // Manuscript description
  [
    `msDesc msPart msFrag msContents physDesc objectDesc supportDesc layoutDesc handDesc scriptDesc typeDesc
    decoDesc bindingDesc sealDesc history additional adminInfo recordHist custodialHist`,
    group,
  ],
  ['msItem msItemStruct', { ...record, role: 'block', separator: ';' }],
  [
    `summary support foliation collation condition layout handNote scriptNote typeNote decoNote binding seal
    accMat additions musicNotation origin provenance acquisition source custEvent surrogates change`,
    block,
  ],
  ['incipit explicit rubric finalRubric colophon filiation', phrase],

  // The header, and what is said about the text
  [
    `teiHeader fileDesc encodingDesc profileDesc revisionDesc xenoData abstract creation langUsage language
    textClass keywords classCode catRef classDecl taxonomy category catDesc calendarDesc calendar correspDesc
    correspAction correspContext listChange projectDesc samplingDecl editorialDecl correction
    normalization quotation hyphenation segmentation stdVals interpretation punctuation tagsDecl namespace
    tagUsage rendition styleDefDecl refsDecl refState cRefPattern citeStructure citeData listPrefixDef
    prefixDef geoDecl unitDecl unitDef conversion appInfo application schemaRef charDecl char glyph mapping
    localProp unicodeProp unihanProp metDecl metSym variantEncoding handNotes transcriptionDesc textDesc
    channel constitution derivation domain factuality interaction preparedness purpose particDesc settingDesc
    setting locale activity scriptStmt recordingStmt recording equipment broadcast fsdDecl fsdLink fsDecl
    fsDescr fDecl fDescr fsConstraints vRange vDefault cond bicond if iff then`,
    data,
  ],
  [
    `standOff facsimile path index interp interpGrp spanGrp link linkGrp join joinGrp alt altGrp substJoin
    timeline when certainty precision respons listAnnotation annotation fs f fLib fvLib binary symbol numeric
    string default vAlt vColl vLabel vMerge vNot`,
    data,
  ],

  // What no format can draw or play, and the language of schemas
  ['divGen media binaryObject', { ...loose, treatment: 'reported' }],
  [
    `graph node arc tree root iNode leaf eTree eLeaf triangle forest listForest schemaSpec moduleSpec moduleRef
    elementSpec elementRef classSpec classRef macroSpec macroRef dataSpec dataRef dataFacet datatype specGrp
    specGrpRef specList specDesc listRef altIdent equiv classes memberOf content sequence alternate interleave
    anyElement empty textNode attList attDef attRef defaultVal valDesc valList valItem constraintDecl
    constraintSpec constraint exemplum remarks model modelGrp modelSequence outputRendition paramList
    paramSpec param`,
    { ...loose, treatment: 'reported', apart: true },
  ],
];

export const VOCABULARY: ReadonlyMap<string, Row> = new Map(
  GROUPS.flatMap(([names, row]) => names.split(/\s+/).map((name) => [interned(name), row] as const)),
);
