import { Component, memo, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const root = createRoot(document.body.appendChild(document.createElement('div')));

function Label({ text }) {
  const [clicks, setClicks] = useState(0);
  return (
    <button onClick={() => setClicks(clicks + 1)}>
      {text} {clicks}
    </button>
  );
}

/** A new handler and a new style object each time, and the same DOM. */
function Fixed() {
  return <input onChange={() => {}} style={{ width: 10 }} />;
}

class Old extends Component {
  render() {
    return <p title={this.props.title} />;
  }
}

const Row = memo(function Row({ id }) {
  return <li>{id}</li>;
});

function Parent({ label, rows }) {
  return (
    <>
      <Label text={label} />
      <Fixed />
      <Old title={label} />
      <ul>
        {rows.map((id) => (
          <Row key={id} id={id} />
        ))}
      </ul>
    </>
  );
}

export function show(props) {
  flushSync(() =>
    props === 'only Label' ? document.querySelector('button').click() : root.render(<Parent {...props} />),
  );
}
