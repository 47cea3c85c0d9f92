import { Layers, Plus } from 'lucide-react';
import { hasDistricts } from '../atlas/loading';
import { NoticeList } from '../datasets/NoticeList';
import { addTerritory, territoryOf } from '../edit/draft';
import { Faults } from '../edit/Faults';
import { TerritoryEditor } from '../edit/TerritoryEditor';
import { CENTERS_PER_PLACE } from '../map/useShading';
import { Disks } from '../placement/Disks';
import { HostFailures } from '../placement/Fallbacks';
import { FileList } from '../placement/FileList';
import { LinkLoads } from '../placement/LinkLoads';
import { NextPlacements } from '../placement/NextPlacements';
import { placesCopies } from '../placement/questions';
import { UPGRADE } from '../placement/upgrade';
import { UpgradeAdvice } from '../placement/UpgradeAdvice';
import { BrokenRules } from '../rules/LiveRules';
import { WithAlternatives } from '../runs/Alternatives';
import { NextRuns } from '../runs/NextRuns';
import { formatNumber, formatPercent } from '../text/numbers';
import { Button } from '../ui/Button';
import { Figures } from '../ui/Figures';
import { Section } from '../ui/Section';
import { EdgeTables } from './EdgeTables';
import { EmptyPlan } from './EmptyPlan';
import { FindingList } from './FindingList';
import { findingsAbout, findingsAboutPlan, standingLoads } from './findings';
import { NewerRevision } from './NewerRevision';
import { OtherNetwork } from './OtherNetwork';
import { SolveSummary } from './SolveSummary';
import { TerritoryTable } from './TerritoryTable';
import { useWorkbench } from './workbench';

export function TerritoriesTab() {
  const { at, version } = useWorkbench();
  return (
    <WithAlternatives key={at.version} solve={version?.solve ?? null}>
      <PlanAsItStands />
    </WithAlternatives>
  );
}

/** How good the plan is, its territories, and what can be done next. */
function PlanAsItStands() {
  const workbench = useWorkbench();
  const { atlas, version, editor, mapState, notices, isOverlapping } = workbench;
  const { draft, tally } = editor;

  const aboutPlan = findingsAboutPlan(workbench);
  const upgrade = aboutPlan.find(({ kind }) => kind === UPGRADE);
  const survival = aboutPlan.filter(({ kind }) => kind === 'survives' || kind === 'stranded');
  const findings = aboutPlan.filter((finding) => finding !== upgrade && !survival.includes(finding));
  const isDistricts = hasDistricts(workbench);
  const isBlank =
    !version ||
    (version.kind === 'ruled' && version.territories.length + version.sites.length + version.spans.length === 0);
  if (isBlank && draft.territories.length === 0) return <EmptyPlan />;
  return (
    <>
      <NewerRevision />
      <NoticeList notices={notices} onShow={({ units }) => mapState.show(units)} />
      {version && <SolveSummary version={version} />}
      <OtherNetwork />
      <FindingList findings={survival} pageSize={3} />
      {upgrade && <UpgradeAdvice finding={upgrade} />}
      {isDistricts && (
        <Figures
          look="stats"
          figures={[
            ['Largest deviation', tally.idealPopulation > 0 && formatPercent(tally.maxDeviation)],
            ['Ideal population', tally.idealPopulation > 0 && formatNumber(tally.idealPopulation)],
            ['Cut edges', formatNumber(tally.cutEdges)],
          ]}
        />
      )}
      {isDistricts && <Faults />}
      {isOverlapping && <OverlapHint />}
      {version?.placesFiles && <Disks atlas={atlas} version={version} mapState={mapState} />}
      {version?.placesFiles && <FileList atlas={atlas} version={version} mapState={mapState} />}

      <div className="stack tight">
        {draft.territories.length > 0 && <TerritoryTable />}
        <Selected />
        {(isDistricts || draft.territories.length > 0) && <AddTerritory />}
      </div>
      <BrokenRules />
      {version && <EdgeTables version={version} />}
      <HostFailures />
      <LinkLoads loads={standingLoads(workbench)} />
      {version?.problem && placesCopies(version.problem) && (
        <NextPlacements version={version} problem={version.problem} />
      )}
      <NextRuns />
      {findings.length > 0 && (
        <Section title="About this answer">
          <FindingList findings={findings} />
        </Section>
      )}
    </>
  );
}

function Selected() {
  const { version, editor, selected } = useWorkbench();
  const territory = territoryOf(editor.draft, selected);
  return (
    territory && (
      <section className="card selection stack tight" aria-label="Selection">
        <TerritoryEditor territory={territory} />
        <FindingList findings={findingsAbout({ version, editor }, selected)} />
      </section>
    )
  );
}

function AddTerritory() {
  const { editor, catalogue, noun, select, isEditable, isOverlapping } = useWorkbench();
  const add = () => {
    const larger = addTerritory(editor.draft, catalogue.palette);
    editor.change(() => larger);
    select(larger.territories.at(-1)?.key ?? null);
  };
  return (
    isEditable &&
    !isOverlapping && (
      <div className="outdent">
        <Button look="quiet" icon={Plus} onClick={add}>
          Add a {noun}
        </Button>
      </div>
    )
  );
}

function OverlapHint() {
  const { mapState, noun, select } = useWorkbench();
  const isCounting = mapState.shade === CENTERS_PER_PLACE;
  const toggle = () => {
    select(null);
    mapState.setShade(isCounting ? '' : CENTERS_PER_PLACE);
  };
  return (
    <div className="row">
      <p className="muted grow">Places have the color of their nearest center. Choose a {noun} to see all of it.</p>
      <Button icon={Layers} aria-pressed={isCounting} onClick={toggle}>
        Centers per place
      </Button>
    </div>
  );
}
