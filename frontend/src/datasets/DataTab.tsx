import { ArrowRightLeft, TableProperties, Users } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'wouter';
import { May } from '../account/permissions';
import { commands } from '../api/commands';
import type { Dataset } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import type { MapState } from '../map/useMapState';
import { NetworkChanges } from '../network/NetworkChanges';
import { RolesButtons } from '../scores/RolesButtons';
import { paths } from '../shell/paths';
import { formatTime, listed } from '../text/words';
import { ColumnTransferDialog, Totals } from '../transfer/ColumnTransferDialog';
import { Button } from '../ui/Button';
import { SelectField } from '../ui/Field';
import { Figures } from '../ui/Figures';
import { FormDialog } from '../ui/FormDialog';
import { Section } from '../ui/Section';
import { JoinDialog } from './JoinDialog';
import { NoticeList } from './NoticeList';

/** Where the data came from, and its revisions. */
export function DataTab({ dataset, atlas, mapState }: { dataset: Dataset; atlas: Atlas; mapState: MapState }) {
  const [dialog, setDialog] = useState<'join' | 'transfer' | 'population' | null>(null);
  const close = () => setDialog(null);
  return (
    <>
      <Figures
        look="facts"
        figures={[
          ['Source', dataset.source],
          ['Population', atlas.revision.population?.column],
          ['County', atlas.revision.countyColumn],
          ['Columns', listed(atlas.columns, 12)],
        ]}
      />
      <May to="edit">
        <div className="row wrap">
          <Button icon={TableProperties} onClick={() => setDialog('join')}>
            Join a table
          </Button>
          {dataset.kind === 'map' && (
            <Button icon={ArrowRightLeft} onClick={() => setDialog('transfer')}>
              Bring columns from another map
            </Button>
          )}
          {atlas.numberColumns.length > 0 && (
            <Button icon={Users} onClick={() => setDialog('population')}>
              Count people by another column
            </Button>
          )}
        </div>
      </May>
      {dataset.kind === 'map' && <RolesButtons atlas={atlas} />}
      <Section title="Revisions">
        <ol className="timeline">
          {dataset.revisions.toReversed().map(({ number, message, author, createdAt, notices, source, changes }) => (
            <li key={number} aria-current={number === dataset.latestRevision ? 'true' : undefined}>
              <span className="timeline-number">{number}</span>
              <p className="timeline-title">{message}</p>
              <p className="muted">
                {author} · {formatTime(createdAt)}
              </p>
              {source && (
                <>
                  <p className="muted">
                    From <Link href={paths.dataset(source.dataset, 'data')}>{source.name}</Link>, revision{' '}
                    {source.revision}
                  </p>
                  <Totals totals={source.totals} />
                </>
              )}
              <NetworkChanges changes={changes} />
              <NoticeList
                notices={notices}
                onShow={
                  dataset.kind === 'map' || number === atlas.revision.number
                    ? ({ units }) => mapState.show(units)
                    : undefined
                }
              />
            </li>
          ))}
        </ol>
      </Section>
      {dialog === 'join' && (
        <JoinDialog dataset={dataset.id} title="Join a table" action="Store as a revision" onClose={close} />
      )}
      {dialog === 'transfer' && <ColumnTransferDialog atlas={atlas} onClose={close} />}
      {dialog === 'population' && <PopulationDialog atlas={atlas} onClose={close} />}
    </>
  );
}

function PopulationDialog({
  atlas: { dataset, revision, numberColumns },
  onClose,
}: {
  atlas: Atlas;
  onClose: () => void;
}) {
  const [population, setPopulation] = useState('');
  const store = () =>
    commands.revise(dataset.id, { parent: revision.number, message: `Count people by ${population}`, population });
  return (
    <FormDialog title="Count people by another column" action="Store as a revision" onSubmit={store} onClose={onClose}>
      <SelectField
        label="Column"
        help="Saved versions keep their figures. Each plan offers to be rescored."
        none="Choose…"
        required
        options={numberColumns.filter((column) => column !== revision.population?.column)}
        value={population}
        onChange={setPopulation}
      />
    </FormDialog>
  );
}
