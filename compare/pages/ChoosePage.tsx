import choices from 'content:choices';
import type { ReactNode } from 'react';
import { Columns } from '../Columns.tsx';
import { Html } from '../Html.tsx';

export default function ChoosePage(): ReactNode {
  return (
    <div className="report choose">
      <h1>Which should you choose?</h1>
      <p>
        Not by speed or memory: they hardly differ. Model-View is the least code, so start there. Redux pays
        when distant screens share what changes often. MVVM buys the smallest views and tests without a DOM,
        for the most code.
      </p>
      <section>
        <h2>Each in brief</h2>
        <p>The comparisons are measured. Whom each one suits is our judgement.</p>
        <Columns columns={choices.judged.map(({ app, text }) => ({ app, body: <Html html={text} /> }))} />
      </section>
      <section>
        <h2>What a change costs</h2>
        <p>
          It depends on the change. <a href="#/change">Change</a> shows each solution, and why it came out so.
        </p>
        <Html html={choices.changes} />
      </section>
      <section>
        <h2>Measured</h2>
        <p>
          For one chat app, on one machine. <a href="#/results">Results</a> has the rest, and the run that
          these come from.
        </p>
        <Html html={choices.measured} />
      </section>
      <section>
        <h2>Credit</h2>
        <p>
          Triptych answers QuickBird Studios' article “SwiftUI Architectures: Model-View, Redux &amp; MVVM”,
          which built a small chat app these three ways and weighed them by argument. We put{' '}
          <a href="#/results/claims">its 18 claims</a> to the test in React. Our verdicts say nothing about
          SwiftUI.
        </p>
      </section>
    </div>
  );
}
