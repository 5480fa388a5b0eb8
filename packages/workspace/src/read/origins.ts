/** Where parsed data came from. It is kept beside the data, which thus stays plain. */

export interface Origin {
  /** For messages. */
  readonly file: string;
  /** What relative paths start from. */
  readonly directory: string;
  /** The line of each key of a mapping, or of each item of a list. */
  readonly lines: ReadonlyMap<string | number, number>;
  /** The keys of a mapping whose values were written without quotes. */
  readonly unquoted?: ReadonlySet<string | number>;
}

export const origins = new WeakMap<object, Origin>();
