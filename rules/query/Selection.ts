import type { Node } from 'ts-morph';
import { Codebase, isIn, matches, pathOf } from './Codebase.ts';

export interface Item {
  readonly name: string;
  readonly node: Node;
}

export type Predicate<T> = (item: T) => boolean;

/** Some files, imports or declarations, which can be narrowed and then asserted on. */
export class Selection<T extends Item> {
  constructor(
    private readonly description: string,
    private readonly found: readonly T[],
  ) {}

  /** Never empty: a rule about nothing would pass for ever, so a rename could switch it off. */
  get items(): readonly T[] {
    if (this.found.length === 0) throw new Error(`Nothing matches ${this.description}.`);
    return this.found;
  }

  named(name: string | RegExp): Selection<T> {
    return this.where(`named ${String(name)}`, (item) => matches(item.name, name));
  }

  outside(place: string): Selection<T> {
    return this.where(
      `outside ${place}`,
      ({ node }) => !isIn(pathOf(node), Codebase.of(node).places.find(place) ?? place),
    );
  }

  where(description: string, keep: Predicate<T>): Selection<T> {
    return new Selection(`${this.description}, ${description}`, this.found.filter(keep));
  }

  must(hold: Predicate<T>, reason: string): void {
    const offenders = this.items.filter((item) => !hold(item));
    const lines = offenders.map(
      ({ name, node }) => `\n  ${pathOf(node)}:${node.getStartLineNumber()}  ${name}`,
    );
    if (lines.length > 0) throw new Error(reason + lines.join(''));
  }

  mustNot(hold: Predicate<T>, reason: string): void {
    this.must((item) => !hold(item), reason);
  }
}

export function either<T>(...predicates: Predicate<T>[]): Predicate<T> {
  return (item) => predicates.some((predicate) => predicate(item));
}
