import choices from 'content:choices';
import type { ReactNode } from 'react';
import { Columns } from '../Columns.tsx';
import { Html } from '../Html.tsx';

export default function ChoosePage(): ReactNode {
  return (
    <div className="report choose">
      <h1>Which should you choose?</h1>
      <p>
        Choose by how your state is shared and how your team works. Start with Model-View. Move to Redux when
        many distant screens need the same facts, or to view models when a screen's rules outgrow its view.
      </p>
      <section>
        <h2>Judged</h2>
        <p>Our opinion, from building all three. No experiment stands behind this part.</p>
        <Columns columns={choices.judged.map(({ app, text }) => ({ app, body: <Html html={text} /> }))} />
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
