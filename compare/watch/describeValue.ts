// An app's value in words. However large it is, only its first few parts are read.

import { excerpt, formatCount } from '../../shared/model/text.ts';

const PARTS = 8;

/** On one line. */
export function brief(value: unknown, depth = 2): string {
  if (typeof value === 'string') return `“${excerpt(value.slice(0, 400), 24)}”`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${formatCount(value.length)}]`;
  const { parts, more } = partsOf(value);
  if (depth === 0 || more) return '{…}';
  return `{${parts.map(([key, part]) => `${key}: ${brief(part, depth - 1)}`).join(', ')}}`;
}

/** On a line for each part. */
export function outline(value: unknown, depth = 3, indent = '\n  '): string {
  if (typeof value === 'string') return `“${excerpt(value.slice(0, 4000), 300)}”`;
  if (typeof value !== 'object' || value === null || depth === 0) return brief(value, 1);
  const { parts, more } = partsOf(value);
  if (parts.length === 0) return brief(value);
  const below = Array.isArray(value) ? 0 : depth - 1;
  const lines = parts.map(
    ([key, part]) => `${indent}${key}: ${below ? outline(part, below, `${indent}  `) : record(part)}`,
  );
  return `${Array.isArray(value) ? brief(value) : ''}${lines.join('')}${more ? `${indent}…` : ''}`;
}

function record(value: unknown): string {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return brief(value);
  const { parts, more } = partsOf(value);
  return `{${parts.map(([key, part]) => `${key}: ${brief(part, 0)}`).join(', ')}${more ? ', …' : ''}}`;
}

function partsOf(value: object): { parts: [string, unknown][]; more: boolean } {
  const parts = Object.entries(Array.isArray(value) ? value.slice(0, PARTS + 1) : pick(value));
  return { parts: parts.slice(0, PARTS), more: parts.length > PARTS };
}

function pick(value: object): object {
  const keys = Object.keys(value).slice(0, 2 * PARTS);
  return Object.fromEntries(
    keys.map((key) => [key, Reflect.get(value, key)]).filter(([, part]) => part !== undefined),
  );
}
