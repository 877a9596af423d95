// The part of citeproc-js that pecia uses.
declare module 'citeproc' {
  interface System {
    retrieveLocale(language: string): string;
    retrieveItem(id: string): unknown;
  }

  interface Engine {
    readonly opt: { development_extensions: { wrap_url_and_doi: boolean } };
    updateItems(ids: readonly string[]): void;
    makeCitationCluster(cites: readonly { id: string }[]): string;
    makeBibliography(): false | [{ entry_ids: string[][] }, string[]];
  }

  const citeproc: {
    Engine: new (system: System, style: string, language: string, forceLanguage: boolean) => Engine;
    debug(message: string): void;
  };
  export default citeproc;
}
