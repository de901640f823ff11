import { decodeText } from '../../content/decode-text.ts';
import { failure } from '../../core/problems.ts';
import { readFlagFile } from '../options/flag-file.ts';

const SETTING_OR_COMMENT = /^\s*(?:(?:export +)?\w+\s*=.*|#.*)?$/;

/** The text of the file that --contact-env names. It holds passwords, so a problem gets no code frame. */
export function readContactSettings(file: string): string {
  const { text, problems } = decodeText(readFlagFile('contact-env', file), file);
  if (text === undefined) throw failure(`${file} is not UTF-8.`, problems[0]?.hint);
  const line = text.split('\n').findIndex((each) => !SETTING_OR_COMMENT.test(each)) + 1;
  if (line > 0) throw failure(`Line ${line} of ${file} is no setting.`, "Write each on one line, as NAME='VALUE'.");
  return text;
}
