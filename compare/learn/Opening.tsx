import { Fragment, type ReactNode } from 'react';
import { Columns } from '../Columns.tsx';
import { vocabularies } from '../content/course.ts';
import { useSiteNavigation } from '../useSiteNavigation.ts';

const KINDS = ['The server’s state', 'The client’s state', 'The URL’s state'];

export function Opening(): ReactNode {
  const { chosen } = useSiteNavigation();
  return (
    <>
      <div className="intro">
        <h1>What state does a chat have?</h1>
        <p>
          If you know <code>useState</code>, you know enough. In about an hour you will read one chat app in
          the versions that you have chosen under “Apps”, and write four pieces of it yourself. Two versions
          are a good start. They all look and behave the same, and differ in where they keep three kinds of
          state.
        </p>
        <ul>
          <li>
            <strong>The server’s:</strong> the chats, the messages and the settings. The app has only a copy,
            which takes time to load, can fail to, and goes out of date when someone else writes.
          </li>
          <li>
            <strong>The client’s:</strong> the search, the text being typed, and an error to show. Only this
            page knows it.
          </li>
          <li>
            <strong>The URL’s:</strong> which chat or dialog is open. It must survive a reload, and follow
            Back.
          </li>
        </ul>
        <p>
          Every version reaches the server through the same object, the <strong>service</strong>. You call it
          to read or write, and get a <strong>reply</strong> later. You subscribe to it, and get an{' '}
          <strong>event</strong> whenever anything changes.
        </p>
      </div>
      <Columns columns={chosen.map(({ id, idea }) => ({ app: id, body: <Words app={id} idea={idea} /> }))} />
    </>
  );
}

function Words({ app, idea }: { readonly app: string; readonly idea: string }): ReactNode {
  const { holds = [], words = {} } = vocabularies[app] ?? {};
  const lists = {
    'Where it keeps them': holds.map((place, at) => [KINDS[at], place]),
    'Its words': Object.entries<string>(words),
  };
  return (
    <div className="words">
      <p>{idea}</p>
      {Object.entries(lists).map(
        ([heading, terms]) =>
          terms.length > 0 && (
            <Fragment key={heading}>
              <p className="heading">{heading}</p>
              <dl>
                {terms.map(([term, meaning]) => (
                  <div key={term}>
                    <dt>{term}</dt>
                    <dd>{meaning}</dd>
                  </div>
                ))}
              </dl>
            </Fragment>
          ),
      )}
    </div>
  );
}
