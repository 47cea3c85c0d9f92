import { Locate } from 'lucide-react';
import type { Finding } from '../api/types';
import { usePaged } from '../ui/usePaged';
import { useWorkbench } from './workbench';

/** What a solver explained. A finding that has places shows them on the map. */
export function FindingList({ findings, pageSize = 8 }: { findings: Finding[]; pageSize?: number }) {
  const { mapState } = useWorkbench();
  const { shown, more } = usePaged(findings, pageSize);
  if (findings.length === 0) return null;
  return (
    <div className="stack tight">
      {shown.map(({ text, vertices, edges }, index) =>
        vertices.length + edges.length === 0 ? (
          <p key={index} className="muted">
            {text}
          </p>
        ) : (
          <button
            key={index}
            type="button"
            className="choice"
            aria-pressed={mapState.focus?.vertices === vertices}
            onClick={() =>
              mapState.focus?.vertices === vertices ? mapState.setFocus(null) : mapState.show(vertices, edges)
            }
          >
            <Locate /> <span className="grow">{text}</span>
          </button>
        ),
      )}
      {more}
    </div>
  );
}
