/** What differs between two revisions of a network, as the server words it. */
export function NetworkChanges({ changes }: { changes: string[] }) {
  if (changes.length === 0) return null;
  return (
    <ul className="list notices" aria-label="Changes to the network">
      {changes.map((change) => (
        <li key={change}>{change}</li>
      ))}
    </ul>
  );
}
