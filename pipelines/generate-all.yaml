description: The web site of an edition, with reading text, inline apparatus, variants and search

import: [./site/build-witness.yaml, ./site/render-pages.yaml]

options:
  source: { type: path, required: true, description: The folder of the witnesses }
  builddir: { type: path, default: target, keeps-record: true, description: The folder for the results }
  profile:
    type: path
    named:
      tei: pecia:pipelines/profiles/tei.yaml
      faust: pecia:pipelines/profiles/faust.yaml
      epidoc: pecia:pipelines/profiles/epidoc.yaml
      lombardpress: pecia:pipelines/profiles/lombardpress.yaml
      betamasaheft: pecia:pipelines/profiles/betamasaheft.yaml
    description: "The edition's conventions: a bundled profile or a YAML file; by default what each document shows"
  view:
    type: string
    values: [diplomatic, normalised]
    description: The view of the reading text; by default the source's spelling, with lines joined and edits carried out
  html: { type: path, default: '{$builddir}/www/print', description: The folder for the reading text }
  apphtml: { type: path, default: '{$builddir}/www/app', description: The folder for the inline apparatus }
  variants: { type: path, default: '{$html}/variants', description: The folder for the variants }
  depth: { type: integer, default: 2, description: The level of the divs that get a page of their own }
  splitdivs: { type: integer, default: 5, description: The fewest divs that a text must have to be split }
  splitchars: { type: integer, default: 5000, description: The fewest characters that it must have }
  collate: { type: boolean, default: true, description: Compare the witnesses by their line numbers }
  order:
    {
      type: path,
      description: 'The order of the witnesses in the variants: a text file with one sigil a line',
    }
  search: { type: boolean, default: true, description: Build a search index }
  title: { type: string, description: The name of the edition }
  css: { type: path, description: "The edition's own CSS: a file, or a folder with its fonts and images" }
  html-stylesheet:
    type: path
    default: pecia:stylesheets/html/site.xsl
    description: The XSLT for all pages; an edition's own imports this one

steps:
  - collect-witnesses:
      {
        source: '{$source}',
        except: ['{$builddir}', '{$builddir}/emended', '{$builddir}/www'],
        profile: '{$profile}',
      }
    name: transcripts
  - store: { href: '{$builddir}/transcripts.xml' }
    in: list@transcripts
  - describe-site:
      home: '{$builddir}/www'
      reading: '{$html}'
      apparatus: '{$apphtml}'
      variants: '{$variants}'
      title: '{$title}'
      css: '{$css}'
      search: '{$search}'
      profile: '{$profile}'
    name: site
    in: list@transcripts
  - load: { href: '{$html-stylesheet}' }
    name: stylesheet

  - for-each:
      keep-going: true
      outputs:
        pages: { type: text*, from: pages@witness }
        readings: { type: json*, from: readings@witness }
        summaries: { type: json*, from: summary@witness }
        passages: { type: json*, from: passages@witness }
        links: { type: json*, from: links@witness }
      steps:
        - build-witness:
            emended: '{$builddir}/emended'
            html: '{$html}'
            apphtml: '{$apphtml}'
            profile: '{$profile}'
            view: '{$view}'
            depth: '{$depth}'
            splitdivs: '{$splitdivs}'
            splitchars: '{$splitchars}'
            collate: '{$collate}'
            search: '{$search}'
          name: witness
          in: { site: site, stylesheet: stylesheet }
    name: witnesses
    in: transcripts

  # The lines are regrouped by their numbers to be compared, and their counts go back to each witness's pages.
  - order-witnesses: { order: '{$order}' }
    in: { source: readings@witnesses, list: list@transcripts }
  - for-each:
      group-by: batch
      outputs:
        counts: { type: json*, from: counts@collated }
        links: { type: json*, from: links }
      steps:
        - collate-lines:
          name: collated
          in: { site: site }
        - store-all: { to: '{$variants}' }
        - collect-links:
          name: links
    name: variants
  - for-each:
      group-by: token
      steps:
        - insert-variant-counts:
        - store-all: { to: '{$html}' }
        - sink:
    in: [pages@witnesses, counts@variants]

  - build-page-index:
    in: summaries@witnesses
  - store-all: { to: '{$html}' }
  - sink:

  - if:
      test: $search
      steps:
        - build-search-index:
          in: { source: passages@witnesses, site: site }
    name: index
  - list-witnesses:
    in: { source: summaries@witnesses, site: site }
  - render-pages:
    name: home
    in: { stylesheet: stylesheet }
  - store-all: { to: '{$builddir}/www' }
    in: [home, index, assets@site]
  - collect-links:
    name: home-links
    in: [home, assets@site]

  - check-links:
    name: checked
    in: [links@witnesses, links@variants, home-links]
  - announce-site: { home: '{$builddir}/www' }
    depends: checked
