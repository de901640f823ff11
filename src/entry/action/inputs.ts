import { getInput } from '@actions/core';
import { messageOf, type Problem, ProblemError } from '../../core/problems.ts';
import { INPUTS, type Inputs } from '../options/inputs.ts';
import { camelCase, valueFrom } from '../options/option.ts';

/** Reads and checks every input, and throws all that is wrong at once. */
export function readInputs(): Inputs {
  const problems: Problem[] = [];
  const inputs: Record<string, unknown> = {};
  for (const [name, option] of INPUTS) {
    // A final newline comes from pasting. An unset secret arrives as an empty string, which means "the default".
    const text = getInput(name, { trimWhitespace: !option.keepsSpaces }).replace(/[\r\n]+$/, '') || undefined;
    try {
      inputs[camelCase(name)] = valueFrom(option, text);
    } catch (error) {
      const message = `The input \`${name}\` is "${text}", but must be ${messageOf(error)}.`;
      problems.push({ severity: 'error', message, hint: 'Correct it under `with:` in the workflow.' });
    }
  }
  if (problems.length > 0) throw new ProblemError(problems);
  return inputs as Inputs;
}
