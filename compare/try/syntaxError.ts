// Babel notices two kinds of mistake far from where they are. This finds their place by parsing again.

import { transform } from '@babel/standalone';
import { describe } from '../../shared/model/text.ts';

const MOST_TAGS_TRIED = 60;
const TYPE_ARGUMENTS = /(?<=\w)<.*>(?=\()/g;

/** The line is 0 if Babel gives none. */
export function syntaxErrorOf(
  error: unknown,
  filename: string,
  text: string,
): { message: string; line: number } {
  // With a mistake inside `f<T>(…)`, Babel takes the `<` for a comparison, and blames that.
  const untyped = errorIn(
    filename,
    text.replaceAll(TYPE_ARGUMENTS, (found) => ' '.repeat(found.length)),
  );
  const latest = placeOf(untyped).index > placeOf(error).index ? untyped : error;
  const { line, index } = placeOf(latest);

  // It reads what follows an unclosed tag as its children. That tag is the one whose closing mends the file.
  const ends = filename.endsWith('x') ? [...text.slice(0, index).matchAll(/(?<![=/])>/g)] : [];
  const unclosed = ends
    .slice(-MOST_TAGS_TRIED)
    .findLast((end) => !errorIn(filename, `${text.slice(0, end.index)}/${text.slice(end.index)}`));
  if (unclosed)
    return {
      message: 'Syntax error: This tag is never closed. End it with />, or add its closing tag.',
      line: text.slice(0, unclosed.index).split('\n').length,
    };

  // Babel puts the file's name before its message, and the position after it.
  const [first = ''] = describe(latest).split('\n');
  return {
    message: `Syntax error: ${first.replace(/^\S+\.tsx?: /, '').replace(/ \(\d+:\d+\):?$/, '')}`,
    line,
  };
}

function placeOf(error: unknown): { line: number; index: number } {
  return { line: 0, index: 0, ...Object(error).loc };
}

function errorIn(filename: string, text: string): unknown {
  try {
    transform(text, { filename, code: false, presets: [['typescript', { allowDeclareFields: true }]] });
    return undefined;
  } catch (error) {
    return error;
  }
}
