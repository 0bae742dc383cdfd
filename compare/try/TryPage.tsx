import editable from 'content:editable';
import { useEffect, useState, type ReactNode } from 'react';
import { apps } from '../../shared/lab/apps.ts';
import { describe } from '../../shared/model/text.ts';
import { applied, experiments } from '../content/experiments.ts';
import { NotFoundPage } from '../pages/NotFoundPage.tsx';
import type { Edits } from './edits.ts';
import { unpack } from './link.ts';
import { Workbench, type Loan } from './Workbench.tsx';
import './try.css';

/** A reader may have rewritten what an experiment edits. It is then named, but not offered. */
const offered = experiments.flatMap((one) => {
  const text = applied(one, editable[one.app]?.files[one.path] ?? '');
  return text === undefined ? [] : { ...one, files: { [one.path]: text } };
});
const outOfDate = experiments.filter(({ id }) => !offered.some((one) => one.id === id));

interface Props {
  /** An app's id, perhaps with a path in its folder. */
  readonly address: string | undefined;
  readonly query: string;
}

export default function TryPage({ address = apps[0]?.id ?? '', query }: Props): ReactNode {
  const [, app = '', path] = /^([^/]*)\/?(.+)?$/.exec(address) ?? [];
  const params = new URLSearchParams(query);
  const [link, asked] = [params.get('edit'), params.get('experiment')];
  const opened = useUnpacked(link);
  const original = Object.hasOwn(editable, app) ? editable[app] : undefined;
  const experiment = offered.find((one) => link === null && one.id === asked && one.app === app);
  const isKnown = experiments.some((one) => one.id === asked && one.app === app);
  if (!original || (link === null && asked !== null && !isKnown)) return <NotFoundPage />;

  let loan: Loan | undefined;
  // A link ends with its checksum and its length, which makes a short name for it.
  if (opened?.edits)
    loan = { from: 'link', name: `link-${link?.slice(-12)}`, edits: opened.edits, query: `?edit=${link}` };
  if (experiment) {
    const { id, files } = experiment;
    loan = { from: 'experiment', name: id, edits: { ...original, files }, query: `?experiment=${id}` };
  }
  const leave = <a href={`#/try/${app}`}>Back to your own edits</a>;

  return (
    <div className="try">
      <header>
        <h1>Edit an app, and see what renders</h1>
        <label>
          App{' '}
          <select value={app} onChange={({ target }) => location.assign(`#/try/${target.value}`)}>
            {apps.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </label>
      </header>
      <nav aria-label="Experiments">
        Experiments:
        {offered.map((one) => (
          <a
            key={one.id}
            href={`#/try/${one.app}/${one.path}?experiment=${one.id}`}
            aria-current={one === experiment ? 'page' : undefined}
          >
            {one.title}
          </a>
        ))}
      </nav>
      {outOfDate.length > 0 && (
        <p className="hint">{`These experiments are out of date, because the code that they edit has changed: ${outOfDate.map(({ title }) => `“${title}”`).join(', ')}.`}</p>
      )}
      {experiment && (
        <section className="loan" aria-label="Experiment" key={experiment.id}>
          <p>
            {experiment.edit} <strong>{experiment.question}</strong> Decide, then press Measure.
          </p>
          <details>
            <summary>Answer</summary>
            <p>{experiment.answer}</p>
          </details>
          <a href={`#/read/${experiment.lesson}`}>Read the lesson</a> · {leave}
        </section>
      )}
      {opened?.edits && (
        <p className="loan">
          <strong>This code came with the link, and anyone may have written it.</strong> Read the diff first.
          It runs only when you press Run, in a sandbox, on made-up chats. {leave}
        </p>
      )}
      {opened?.refusal && (
        <p className="trouble" role="alert">{`${opened.refusal} Nothing from it has been opened.`}</p>
      )}
      {(link === null || opened) && (
        <Workbench key={`${app} ${loan?.query}`} app={app} original={original} asked={path} loan={loan} />
      )}
    </div>
  );
}

/** Undefined without a link, and while it is being unpacked. */
function useUnpacked(link: string | null): { edits?: Edits; refusal?: string } | undefined {
  const [opened, setOpened] = useState<{ link: string; edits?: Edits; refusal?: string }>();
  useEffect(() => {
    if (link === null) return undefined;
    let isWanted = true;
    void unpack(link)
      .then(
        (edits) => ({ edits }),
        (error: unknown) => ({ refusal: describe(error) }),
      )
      .then((result) => isWanted && setOpened({ link, ...result }));
    return () => void (isWanted = false);
  }, [link]);
  return opened?.link === link ? opened : undefined;
}
