export interface Example {
  readonly title: string;
  readonly model: string;
  readonly input: string;
}

/** What the build puts into the page as data, so that nothing has to be fetched. */
export interface Embedded {
  readonly examples: readonly Example[];
  /** The scripts of the two workers. */
  readonly compiler: string;
  readonly runner: string;
  /** The document of the sandbox. */
  readonly frame: string;
  /** Those of Mapwright and of the language, by path. */
  readonly declarations: Readonly<Record<string, string>>;
}
