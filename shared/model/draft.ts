/** Two pieces of a draft, each on its own line: shared text after a draft, or unsent text before one. */
export function joinDraft(first: string, second: string): string {
  return first && second ? `${first}\n${second}` : first || second;
}
