import { useQuery } from '@tanstack/react-query';
import { ArrowRight, Map as MapIcon, Plus, Waypoints } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Link } from 'wouter';
import { May } from '../account/permissions';
import { queries, refOf } from '../api/queries';
import type { DatasetSummary, Plan, VersionSummary } from '../api/types';
import { sceneQuery } from '../atlas/loading';
import { NewPlanButton, PlanList } from '../datasets/PlanList';
import { UnitPointer } from '../map/UnitPointer';
import { VersionMap } from '../map/VersionMap';
import { originOf, qualityOf } from '../plans/quality';
import { Page } from '../shell/Page';
import { paths } from '../shell/paths';
import { Workspace } from '../shell/Workspace';
import { counted } from '../text/words';
import { CheckField } from '../ui/Field';
import { Empty, Loaded } from '../ui/states';
import { EraseButton } from './EraseButton';

const PLANS_PER_CARD = 4;

/** The datasets with their plans, beside the map of the plan that was last worked on. */
export function HomePage() {
  const [archived, setArchived] = useState(false);
  const datasets = useQuery(queries.datasets(archived));
  const { data: plans = [], refetch } = useQuery(queries.allPlans());
  // A run that ends adds a version, as those of the examples do just after the first start.
  const underWay = useQuery(queries.runsUnderWay()).data?.length;
  useEffect(() => {
    if (underWay !== undefined) void refetch();
  }, [underWay, refetch]);
  const drawable = plans.filter(({ latest, dataset }) => latest && datasets.data?.some(({ id }) => id === dataset));
  const featured = drawable[0]?.latest;
  return (
    <Page title="Datasets">
      <Workspace
        head={
          <div className="row spread">
            <h1>Datasets and plans</h1>
            <May to="edit">
              <Link className="button primary" href={paths.upload}>
                <Plus /> Add a dataset
              </Link>
            </May>
          </div>
        }
        map={featured ? <FeaturedPlan version={featured} /> : <div className="map" />}
      >
        <Loaded query={datasets} what="the datasets">
          {(found) =>
            found.length === 0 ? (
              <Empty icon={MapIcon} title={archived ? 'Nothing is archived' : 'No datasets yet'}>
                {!archived && 'Add a map or a network to make your first plan.'}
              </Empty>
            ) : (
              <ul className="stack">
                {found.map((dataset) => (
                  <DatasetCard
                    key={dataset.id}
                    dataset={dataset}
                    plans={plans.filter((plan) => plan.dataset === dataset.id)}
                  />
                ))}
              </ul>
            )
          }
        </Loaded>
        <CheckField label="Show the archive" checked={archived} onChange={setArchived} />
      </Workspace>
    </Page>
  );
}

function DatasetCard({ dataset, plans }: { dataset: DatasetSummary; plans: Plan[] }) {
  const isMap = dataset.kind === 'map';
  return (
    <li className="card stack tight">
      <div className="row">
        <span className="emblem">{isMap ? <MapIcon /> : <Waypoints />}</span>
        <div className="grow">
          <h2>
            <Link href={paths.dataset(dataset.id)}>{dataset.name}</Link>
          </h2>
          <p className="help">
            {isMap
              ? `Map of ${counted(dataset.unitCount, 'unit')}`
              : `Network of ${counted(dataset.unitCount, 'node')}`}
          </p>
        </div>
        <NewPlanButton dataset={dataset} look="quiet" />
        <May to="manage">
          <EraseButton dataset={dataset} />
        </May>
      </div>
      <PlanList plans={plans.slice(0, PLANS_PER_CARD)} />
      {plans.length > PLANS_PER_CARD && <Link href={paths.dataset(dataset.id)}>All {plans.length} plans</Link>}
    </li>
  );
}

function FeaturedPlan({ version }: { version: VersionSummary }) {
  const query = useQuery(sceneQuery(refOf(version)));
  if (!query.data) {
    return (
      <div className="map">
        <Loaded query={query} what="the map">
          {() => null}
        </Loaded>
      </div>
    );
  }
  const { plan, atlas, noun } = query.data;
  return (
    <VersionMap label={`Map of ${plan.name}`} atlas={atlas} version={query.data.version}>
      <UnitPointer describe={(unit) => atlas.name(unit)} />
      <div className="map-corner top-right">
        <div className="floating featured stack tight">
          <p className="help">Latest work · {atlas.dataset.name}</p>
          <h2>{plan.name}</h2>
          <p className="muted">
            {version.scores.territoryCount > 0 && `${counted(version.scores.territoryCount, noun)} · `}
            {version.solve ? qualityOf(version.solve) : originOf(version)}
          </p>
          <Link className="button" href={paths.plan(plan.id)}>
            Open this plan <ArrowRight />
          </Link>
        </div>
      </div>
    </VersionMap>
  );
}
