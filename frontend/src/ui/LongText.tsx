import { useState } from 'react';

const MOST_CHARACTERS = 320;

/** A text that may list many units. Its beginning is shown, and the rest on request. */
export function LongText({ text }: { text: string }) {
  const [isWhole, setWhole] = useState(false);
  if (isWhole || text.length <= MOST_CHARACTERS * 1.5) return <p className="written">{text}</p>;
  return (
    <p className="written">
      {text.slice(0, text.lastIndexOf(' ', MOST_CHARACTERS))}…{' '}
      <button type="button" className="text-button link" onClick={() => setWhole(true)}>
        Show all
      </button>
    </p>
  );
}
