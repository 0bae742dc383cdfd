import { useEffect, useRef, type ReactNode } from 'react';
import { architectures, subjects } from '../shared/lab/apps.ts';
import { SIDES } from './appChoice.ts';
import { usePickApps } from './usePickApps.ts';
import { useSiteNavigation } from './useSiteNavigation.ts';

/** The one control for which apps the site shows. */
export function AppPicker(): ReactNode {
  const { picked: chosen } = useSiteNavigation();
  const choose = usePickApps();

  /** An app that has a column already changes places with the one that it displaces. */
  function put(id: string, at: number): void {
    const [app, displaced] = [architectures.find((one) => one.id === id), chosen[at]];
    if (app && displaced) choose(chosen.map((one) => (one === app ? displaced : one)).with(at, app));
  }

  const picker = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    function dismiss(event: Event): void {
      const details = picker.current;
      if (!details?.open) return;
      const isEscape = event instanceof KeyboardEvent && event.key === 'Escape';
      if (isEscape) details.querySelector('summary')?.focus();
      if (isEscape || !(event.target instanceof Node && details.contains(event.target))) details.open = false;
    }
    const listening = new AbortController();
    // The window loses the focus to a click in an app's frame.
    for (const type of ['keydown', 'pointerdown', 'focusin', 'blur'])
      addEventListener(type, dismiss, listening);
    return () => listening.abort();
  }, []);

  return (
    <details className="picker" ref={picker}>
      <summary>{`Apps: ${chosen.map(({ name, shortName = name }) => shortName).join(', ')}`}</summary>
      <div>
        <fieldset>
          <legend>Apps to compare</legend>
          {architectures.map((app) => {
            const isOn = chosen.includes(app);
            return (
              <label className="switch" key={app.id}>
                <input
                  type="checkbox"
                  role="switch"
                  checked={isOn}
                  aria-checked={isOn}
                  disabled={isOn && chosen.length === 1}
                  onChange={() => choose(isOn ? chosen.filter((one) => one !== app) : [...chosen, app])}
                />
                {subjects.includes(app) ? app.name : `Guest: ${app.name}`}
              </label>
            );
          })}
          <p>Model-View is plain React. A guest is the same app, written in a popular library.</p>
        </fieldset>
        <fieldset>
          <legend>Their order</legend>
          {SIDES.slice(0, chosen.length).map((side, at) => (
            <select
              key={side}
              aria-label={`App in the ${side} column`}
              value={chosen[at]?.id}
              onChange={({ target }) => put(target.value, at)}
            >
              {architectures.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </select>
          ))}
        </fieldset>
      </div>
    </details>
  );
}
