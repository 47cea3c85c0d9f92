import { useQuery } from '@tanstack/react-query';
import { Link } from 'wouter';
import { queries, refOf } from '../api/queries';
import { useWorkbench } from '../plans/workbench';
import { paths } from '../shell/paths';
import { formatTime } from '../text/words';
import { Loaded } from '../ui/states';

/** Every version that moved a unit: who, when and why. */
export function UnitHistory({ unit }: { unit: number }) {
  const { plan, atlas } = useWorkbench();
  const history = useQuery(queries.unitHistory(plan.id, atlas.id(unit)));
  return (
    <details open={atlas.dataset.kind === 'map'}>
      <summary>Who moved it</summary>
      <Loaded query={history} what="its history">
        {(moves) => (
          <ol className="stack tight" aria-label="Moves">
            {moves.length === 0 && <li className="muted">No version has assigned it.</li>}
            {moves.map(({ version, from, to }) => (
              <li key={version.number}>
                <Link href={paths.version(refOf(version), 'history')}>Version {version.number}</Link>:{' '}
                {from === null ? `put in ${to ?? ''}` : `${from} → ${to ?? 'unassigned'}`}
                <p className="written">{version.message}</p>
                <p className="help">
                  {version.author} · {formatTime(version.createdAt)}
                </p>
              </li>
            ))}
          </ol>
        )}
      </Loaded>
    </details>
  );
}
