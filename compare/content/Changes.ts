export interface DiffLine {
  readonly sign: '+' | '-' | ' ' | 'gap';
  readonly html: string;
}

export interface FileDiff {
  readonly path: string;
  readonly lines: readonly DiffLine[];
  /** The file has been edited since, and the diff no longer applies to it. */
  readonly isOutOfDate: boolean;
}

/** Every text is HTML, but for the id, the title and the sentences. */
export interface ChangeContent {
  readonly id: string;
  readonly title: string;
  readonly tests: string;
  readonly request: string;
  readonly solutions: readonly {
    readonly app: string;
    readonly lines?: number;
    readonly files: readonly FileDiff[];
  }[];
  readonly shared: readonly FileDiff[];
  readonly figures: string;
  readonly prediction: string;
  readonly why: string;
}
