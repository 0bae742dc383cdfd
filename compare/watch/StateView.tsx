import { useState, type CSSProperties, type ReactNode } from 'react';
import type { Fate, Holding } from './compareHolders.ts';
import { brief, outline } from './describeValue.ts';
import { SourceLink } from './SourceLink.tsx';
import './state.css';

const BADGES: Readonly<Record<Fate, string>> = { same: '', changed: 'changed', made: 'new', freed: 'freed' };

export function StateView({
  app,
  holdings,
}: {
  readonly app: string;
  readonly holdings: readonly Holding[];
}): ReactNode {
  return (
    <ul className="holders" translate="no">
      {holdings.map((holding, index) => (
        <HolderView
          // One that has gone may be listed beside its successor.
          key={`${holding.name} ${holdings.slice(index + 1).filter(({ name }) => name === holding.name).length}`}
          app={app}
          holding={holding}
        />
      ))}
    </ul>
  );
}

function HolderView({ app, holding }: { readonly app: string; readonly holding: Holding }): ReactNode {
  const { name, symbol, kind, depth, fate, values } = holding;
  const [isOpen, setOpen] = useState(false);
  const changedFirst = values.toSorted((a, b) => Number(a.fate === 'same') - Number(b.fate === 'same'));
  const style: CSSProperties = { marginInlineStart: `${depth * 0.75}rem` };
  return (
    <li style={style} data-fate={fate} data-kind={kind}>
      <div className="holder">
        <b>
          <SourceLink app={app} phrase={{ text: name, symbols: [symbol] }} />
        </b>
        {kind !== name && <small>{kind}</small>}
        {fate !== 'same' && <em>{BADGES[fate]}</em>}
      </div>
      {values.length > 0 && (
        <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
          <summary tabIndex={-1}>
            {changedFirst.map((one) => (
              <bdi key={one.name} dir="ltr" data-fate={one.fate}>{`${one.name}: ${brief(one.value)}`}</bdi>
            ))}
          </summary>
          {isOpen && (
            <pre>
              {values
                .filter((one) => one.fate !== 'freed')
                .map((one) => `${one.name}: ${outline(one.value)}`)
                .join('\n')}
            </pre>
          )}
        </details>
      )}
    </li>
  );
}
