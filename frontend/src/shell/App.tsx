import { Compass } from 'lucide-react';
import { Link, Route, Router, Switch } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { AccountPage } from '../account/AccountPage';
import { PeoplePage } from '../account/PeoplePage';
import { SessionGate } from '../account/SessionGate';
import { ComparePage } from '../compare/ComparePage';
import { DatasetPage } from '../datasets/DatasetPage';
import { HomePage } from '../home/HomePage';
import { ImportPage } from '../imports/ImportPage';
import { UploadPage } from '../imports/UploadPage';
import { LatestVersion, PlanPage } from '../plans/PlanPage';
import { ComparisonReport } from '../reports/ComparisonReport';
import { VersionReport } from '../reports/VersionReport';
import { ScoreTablePage } from '../scores/ScoreTablePage';
import { Empty } from '../ui/states';
import { ErrorBoundary } from './ErrorBoundary';
import { Page } from './Page';
import { paths } from './paths';

const versionRef = (plan: string, version: string) => ({ plan: Number(plan), version: Number(version) });

export function App() {
  return (
    <Router hook={useHashLocation}>
      <ErrorBoundary>
        <SessionGate>
          <Pages />
        </SessionGate>
      </ErrorBoundary>
    </Router>
  );
}

function Pages() {
  return (
    <Switch>
      <Route path="/" component={HomePage} />
      <Route path="/account" component={AccountPage} />
      <Route path="/people" component={PeoplePage} />
      <Route path="/import" component={UploadPage} />
      <Route path="/import/:id">{({ id }) => <ImportPage key={id} id={id} />}</Route>
      <Route path="/datasets/:id/:tab?">{({ id, tab }) => <DatasetPage key={id} id={Number(id)} tab={tab} />}</Route>
      <Route path="/plans/:plan">{({ plan }) => <LatestVersion key={plan} id={Number(plan)} />}</Route>
      <Route path="/plans/:plan/versions/:version/report">
        {({ plan, version }) => <VersionReport at={versionRef(plan, version)} />}
      </Route>
      <Route<{
        plan: string;
        version: string;
        tab?: string;
        run?: string;
      }> path="/plans/:plan/versions/:version/:tab?/:run?">
        {({ plan, version, tab, run }) => (
          <PlanPage key={plan} at={versionRef(plan, version)} tab={tab} run={run ? Number(run) : undefined} />
        )}
      </Route>
      <Route path="/scores/:versions">
        {({ versions }) => (
          <ScoreTablePage
            versions={[...new Set(versions.split(','))].map((each) => {
              const [plan = '', version = ''] = each.split(':');
              return versionRef(plan, version);
            })}
          />
        )}
      </Route>
      <Route path="/compare/:fromPlan/:from/:toPlan/:to/:view?">
        {({ fromPlan, from, toPlan, to, view }) => {
          const View = view === 'report' ? ComparisonReport : ComparePage;
          return <View from={versionRef(fromPlan, from)} to={versionRef(toPlan, to)} />;
        }}
      </Route>
      <Route>
        <Page title="Not found">
          <h1 className="visually-hidden">Not found</h1>
          <Empty icon={Compass} title="There is no page at this address">
            <Link href={paths.home}>Go to the datasets</Link>
          </Empty>
        </Page>
      </Route>
    </Switch>
  );
}
