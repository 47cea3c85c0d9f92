import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { Archive, ArchiveRestore, Ellipsis, Layers, Pencil } from 'lucide-react';
import { useMemo, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { May } from '../account/permissions';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import type { Dataset } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import { atlasQuery, gathered } from '../atlas/loading';
import { DraftOffers } from '../drafts/DraftOffers';
import { AtlasMap } from '../map/AtlasMap';
import { FocusCamera } from '../map/Camera';
import { Legend } from '../map/Legend';
import { PickerPrompt } from '../map/PickerPrompt';
import { UnitCorner } from '../map/UnitCorner';
import { UnitPointer } from '../map/UnitPointer';
import { useMapState } from '../map/useMapState';
import { useShading } from '../map/useShading';
import { TableLink } from '../scores/TableLink';
import { Page, PendingPage } from '../shell/Page';
import { paths } from '../shell/paths';
import { Workspace } from '../shell/Workspace';
import { formatNumber } from '../text/numbers';
import { counted } from '../text/words';
import { Badge, Callout } from '../ui/Callout';
import { CheckField } from '../ui/Field';
import { Menu } from '../ui/Menu';
import { Empty, Failure, Loaded } from '../ui/states';
import { TextDialog } from '../ui/TextDialog';
import { DataTab } from './DataTab';
import { NeighborsTab } from './NeighborsTab';
import { NewPlanButton, PlanList } from './PlanList';
import { ANY_REVISION, pairDraftsOf, useNeighborEdits, type NeighborEdits, type PairEdit } from './useNeighborEdits';

export function DatasetPage({ id, tab }: { id: number; tab: string | undefined }) {
  const dataset = useQuery(queries.dataset(id));
  const atlas = useQuery({
    ...atlasQuery(id, dataset.data?.latestRevision ?? 0),
    enabled: dataset.data !== undefined,
    placeholderData: keepPreviousData,
  });
  const stored = useQuery({
    ...gathered(
      ['pairs', id],
      async () => (dataset.data && (await pairDraftsOf(dataset.data).load(ANY_REVISION))) ?? [],
    ),
    enabled: dataset.data !== undefined,
  }).data;
  if (!dataset.data || !atlas.data || !stored)
    return <PendingPage what="the dataset" query={dataset.data ? atlas : dataset} />;
  return <OpenDataset dataset={dataset.data} atlas={atlas.data} tab={tab} stored={stored} />;
}

interface OpenDatasetProps {
  dataset: Dataset;
  atlas: Atlas;
  tab: string | undefined;
  /** This tab's unsaved changes to neighbors. */
  stored: PairEdit[];
}

function OpenDataset({ dataset, atlas, tab, stored }: OpenDatasetProps) {
  const mapState = useMapState();
  const shading = useShading(atlas, null, mapState.shade);
  const edits = useNeighborEdits(atlas, mapState.unit, stored);
  const isMap = dataset.kind === 'map';
  const current = tab === 'data' || (tab === 'neighbors' && isMap) ? tab : undefined;
  const marks = useMemo(() => (current === 'neighbors' ? edits.marks : []), [current, edits.marks]);
  const { population, edgeCount } = atlas.revision;
  const size = [
    counted(atlas.size, atlas.noun),
    counted(edgeCount, isMap ? 'neighbor pair' : 'link'),
    population && `${formatNumber(population.total)} people`,
  ];
  const describe = (unit: number) =>
    atlas.name(unit) + (shading.values ? ` · ${shading.format(shading.values[unit])}` : '');
  const tabOf = (label: string, name?: 'data' | 'neighbors') => ({
    label,
    href: paths.dataset(dataset.id, name),
    current: name === current,
  });
  return (
    <Page
      title={dataset.name}
      trail={[]}
      actions={
        <May to="edit">
          <DatasetActions dataset={dataset} />
        </May>
      }
    >
      <Workspace
        head={
          <>
            <div className="row">
              <h1 className="grow">{dataset.name}</h1>
              {dataset.archived && <Badge tone="warn">Archived</Badge>}
            </div>
            <p className="muted">{size.filter(Boolean).join(' · ')}</p>
          </>
        }
        tabs={[tabOf('Plans'), tabOf('Data', 'data'), ...(isMap ? [tabOf('Neighbors', 'neighbors')] : [])]}
        map={
          <AtlasMap
            label={`Map of ${dataset.name}`}
            atlas={atlas}
            fill={shading.fill}
            marks={marks}
            lit={mapState.focus}
          >
            <FocusCamera atlas={atlas} focus={mapState.focus} />
            {mapState.picker ? (
              <PickerPrompt picker={mapState.picker} describe={describe} />
            ) : (
              <UnitPointer describe={describe} onClick={mapState.inspect} />
            )}
            <UnitCorner atlas={atlas} state={mapState} onFind={(unit) => mapState.inspect(unit, true)} />
            <Legend atlas={atlas} shading={shading} state={mapState} />
          </AtlasMap>
        }
      >
        <NeighborDrafts dataset={dataset} edits={edits} areShown={current === 'neighbors'} />
        {current === undefined && <PlansTab dataset={dataset} />}
        {current === 'data' && <DataTab dataset={dataset} atlas={atlas} mapState={mapState} />}
        {current === 'neighbors' && <NeighborsTab atlas={atlas} mapState={mapState} edits={edits} />}
      </Workspace>
    </Page>
  );
}

/** Points to unsaved changes to neighbors that are not on screen. */
function NeighborDrafts({ dataset, edits, areShown }: { dataset: Dataset; edits: NeighborEdits; areShown: boolean }) {
  const [, navigate] = useLocation();
  const path = paths.dataset(dataset.id, 'neighbors');
  return (
    <>
      {!areShown && edits.pending.length > 0 && (
        <Callout tone="warn">
          <p>
            You have <Link href={path}>unsaved changes to neighbors</Link>.
          </p>
        </Callout>
      )}
      <DraftOffers
        store={pairDraftsOf(dataset)}
        describe={({ work }) => `to ${counted(work.length, 'neighbor pair')}`}
        onTaken={(taken) => {
          edits.replace(taken);
          navigate(path);
        }}
      />
    </>
  );
}

function PlansTab({ dataset }: { dataset: Dataset }) {
  const [archived, setArchived] = useState(false);
  return (
    <>
      <div className="row spread">
        <NewPlanButton dataset={dataset} look="primary" />
        <CheckField label="Show the archive" checked={archived} onChange={setArchived} />
      </div>
      <Loaded query={useQuery(queries.plans(dataset.id, archived))} what="the plans">
        {(plans) =>
          plans.length > 0 ? (
            <>
              <PlanList plans={plans} />
              <TableLink versions={plans.flatMap(({ latest }) => latest ?? [])} label="Compare the plans in a table" />
            </>
          ) : (
            <Empty icon={Layers} title={archived ? 'Nothing is archived' : 'No plans yet'}>
              {!archived && 'A plan can be computed, drawn by hand, or imported.'}
            </Empty>
          )
        }
      </Loaded>
    </>
  );
}

function DatasetActions({ dataset: { id, name, archived } }: { dataset: Dataset }) {
  const [renaming, setRenaming] = useState(false);
  const archive = useMutation({ mutationFn: () => commands.relabelDataset(id, { archived: !archived }) });
  return (
    <>
      <Failure error={archive.error} />
      <Menu label="More actions" icon={Ellipsis} iconOnly>
        <button onClick={() => setRenaming(true)}>
          <Pencil /> Rename the dataset
        </button>
        <button onClick={() => archive.mutate()}>
          {archived ? <ArchiveRestore /> : <Archive />} {archived ? 'Take out of the archive' : 'Archive the dataset'}
        </button>
      </Menu>
      {renaming && (
        <TextDialog
          title="Rename the dataset"
          label="Name"
          action="Rename"
          initial={name}
          onSubmit={(newName) => commands.relabelDataset(id, { name: newName })}
          onClose={() => setRenaming(false)}
        />
      )}
    </>
  );
}
