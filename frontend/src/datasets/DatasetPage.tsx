import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { Archive, ArchiveRestore, Ellipsis, Layers, Pencil } from 'lucide-react';
import { useState } from 'react';
import { Link, useLocation } from 'wouter';
import { May, useMay } from '../account/permissions';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import type { Dataset } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import { atlasQuery, gathered } from '../atlas/loading';
import { DraftOffers } from '../drafts/DraftOffers';
import { useMapState } from '../map/useMapState';
import { changeCount, NO_CHANGES, type NetworkDraft } from '../network/draft';
import { NetworkSaveBar } from '../network/NetworkSaveBar';
import { NetworkTab } from '../network/NetworkTab';
import { networkDraftsOf, useNetworkEditor, type NetworkEditor } from '../network/useNetworkEditor';
import { TableLink } from '../scores/TableLink';
import { Page, PendingPage } from '../shell/Page';
import { paths, type DatasetTab } from '../shell/paths';
import { Workspace } from '../shell/Workspace';
import { formatNumber } from '../text/numbers';
import { capitalized, counted } from '../text/words';
import { Badge, Callout } from '../ui/Callout';
import { CheckField } from '../ui/Field';
import { Menu } from '../ui/Menu';
import { Empty, Failure, Loaded } from '../ui/states';
import { TextDialog } from '../ui/TextDialog';
import { DatasetMap } from './DatasetMap';
import { DataTab } from './DataTab';
import { NeighborsTab } from './NeighborsTab';
import { NewPlanButton, PlanList } from './PlanList';
import { ANY_REVISION, pairDraftsOf, useNeighborEdits, type NeighborEdits, type PairEdit } from './useNeighborEdits';

/** This tab's unsaved changes: to a map's neighbors, or to a network. */
interface Drafts {
  pairs: PairEdit[];
  network: NetworkDraft;
}

async function loadDrafts(dataset: Dataset): Promise<Drafts> {
  return dataset.kind === 'map'
    ? { pairs: (await pairDraftsOf(dataset).load(ANY_REVISION)) ?? [], network: NO_CHANGES }
    : { pairs: [], network: (await networkDraftsOf(dataset).load(ANY_REVISION)) ?? NO_CHANGES };
}

export function DatasetPage({ id, tab }: { id: number; tab: string | undefined }) {
  const dataset = useQuery(queries.dataset(id));
  const atlas = useQuery({
    ...atlasQuery(id, dataset.data?.latestRevision ?? 0),
    enabled: dataset.data !== undefined,
    placeholderData: keepPreviousData,
  });
  const stored = useQuery({
    ...gathered(['dataset drafts', id], async () => dataset.data && loadDrafts(dataset.data)),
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
  stored: Drafts;
}

function OpenDataset({ dataset, atlas, tab, stored }: OpenDatasetProps) {
  const mapState = useMapState(atlas);
  const isMap = dataset.kind === 'map';
  const own: DatasetTab = isMap ? 'neighbors' : 'network';
  const current = (['data', own] as const).find((name) => name === tab);
  const canEdit = useMay('edit') && !dataset.archived;
  const edits = useNeighborEdits(atlas, mapState.unit, stored.pairs);
  const editor = useNetworkEditor(atlas, current === 'network', stored.network, ANY_REVISION);
  const { population, edgeCount } = atlas.revision;
  const size = [
    counted(atlas.size, atlas.noun),
    counted(editor.query.data?.links.length ?? edgeCount, isMap ? 'neighbor pair' : 'link'),
    population && `${formatNumber(population.total)} people`,
  ];
  const tabOf = (label: string, name?: DatasetTab) => ({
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
        tabs={[tabOf('Plans'), tabOf('Data', 'data'), tabOf(capitalized(own), own)]}
        foot={current === 'network' && canEdit && changeCount(editor.draft) > 0 && <NetworkSaveBar editor={editor} />}
        map={
          <DatasetMap
            label={`Map of ${dataset.name}`}
            atlas={atlas}
            mapState={mapState}
            marks={current === 'neighbors' ? edits.marks : undefined}
            editor={current === 'network' ? editor : undefined}
            canEdit={canEdit}
          />
        }
      >
        {isMap ? (
          <NeighborDrafts dataset={dataset} edits={edits} areShown={current === own} />
        ) : (
          <NetworkDrafts dataset={dataset} editor={editor} areShown={current === own} />
        )}
        {current === undefined && <PlansTab dataset={dataset} />}
        {current === 'data' && <DataTab dataset={dataset} atlas={atlas} mapState={mapState} />}
        {current === 'neighbors' && <NeighborsTab atlas={atlas} mapState={mapState} edits={edits} />}
        {current === 'network' && <NetworkTab editor={editor} canEdit={canEdit} />}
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

/** Points to unsaved changes to the network that are not on screen. */
function NetworkDrafts({ dataset, editor, areShown }: { dataset: Dataset; editor: NetworkEditor; areShown: boolean }) {
  const [, navigate] = useLocation();
  const path = paths.dataset(dataset.id, 'network');
  return (
    <>
      {!areShown && changeCount(editor.draft) > 0 && (
        <Callout tone="warn">
          <p>
            You have <Link href={path}>unsaved changes to the network</Link>.
          </p>
        </Callout>
      )}
      <DraftOffers
        store={networkDraftsOf(dataset)}
        describe={({ work }) =>
          `to ${counted(work.computers.size, editor.atlas.noun)} and ${counted(work.links.size, 'link')}`
        }
        onTaken={(taken) => {
          editor.restart(taken);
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
