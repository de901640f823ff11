/** Stages print nothing; they say what they are doing through this callback. */
export type OnProgress = (event: ProgressEvent) => void;

export interface ProgressEvent {
  /** What is being done, for people: `Rendering Markdown`. */
  task: string;
  done?: number;
  total?: number;
}
