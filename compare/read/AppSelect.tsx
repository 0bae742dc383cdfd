import type { ReactNode } from 'react';
import { apps } from '../../shared/lab/apps.ts';
import { SIDES } from '../appChoice.ts';

interface Props {
  readonly column: number;
  readonly app: string;
  readonly onChange: (app: string) => void;
}

export function AppSelect({ column, app, onChange }: Props): ReactNode {
  return (
    <label className="app-select">
      <span>
        App<span className="unseen">{` in the ${SIDES[column]} column`}</span>
      </span>
      <select value={app} onChange={({ target }) => onChange(target.value)}>
        {apps.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
