/** One of our rules. `from` and `to` are as `_redirects.yaml` has them. */
export interface Converted {
  from: string;
  to?: string;
  status: number;
}

/** What became of an old rule: ours that together do the same, or why there are none. */
export type Conversion = Converted[] | string;

export interface OldRule {
  line: number;
  /** For the report. */
  text: string;
  conversion: Conversion;
  isDisabled?: boolean;
  /** Among the rules of one order, the first that matches wins, even over an exact one. */
  order?: string;
}
