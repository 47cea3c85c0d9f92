import { Layers } from 'lucide-react';
import { useState } from 'react';
import type { Assessment, ScoreSection } from '../api/types';
import type { DraftTerritory } from '../edit/draft';
import { shadeOf } from '../map/useShading';
import { NewerRevision } from '../plans/NewerRevision';
import { TerritoryName } from '../plans/TerritoryTable';
import { useWorkbench } from '../plans/workbench';
import { capitalized, plural } from '../text/words';
import { Button } from '../ui/Button';
import { SelectField } from '../ui/Field';
import { Failure, Loading } from '../ui/states';
import { Table } from '../ui/Table';
import { isOfPlanAlone, territoryColumns } from './columns';
import { RolesButtons } from './RolesButtons';
import { SectionScores } from './SectionScores';

const keyOf = ({ topic, of }: ScoreSection) => `${topic} ${of ?? ''}`;

/** Every score of the plan on screen, following the brush. */
export function ScoresTab() {
  const { atlas, assessment, editor } = useWorkbench();
  if (editor.draft.territories.length === 0) return <p className="muted">There is nothing to score yet.</p>;
  return (
    <>
      <NewerRevision />
      <RolesButtons atlas={atlas} />
      <Failure error={assessment.error} />
      {assessment.data ? <Scores assessment={assessment.data} /> : !assessment.error && <Loading what="the scores" />}
    </>
  );
}

function Scores({ assessment }: { assessment: Assessment }) {
  const { catalogue, editor, mapState, noun, selected, select, assessment: live } = useWorkbench();
  const [chosen, choose] = useState('');
  const { sections } = assessment;
  const section =
    sections.find((each) => keyOf(each) === chosen) ??
    sections.find(({ topic }) => topic === 'group' || topic === 'election') ??
    sections[0];
  if (!section) return null;
  const tabulated = isOfPlanAlone(section)
    ? [section]
    : [section, ...sections.filter((each) => each !== section && !isOfPlanAlone(each))];
  const columns = territoryColumns<DraftTerritory>(assessment, tabulated);
  const shade =
    section.of !== null &&
    (section.topic === 'election' || section.topic === 'group') &&
    shadeOf(section.topic, section.of);
  return (
    <div className="stack" aria-busy={!live.isCurrent}>
      <div className="field-and-button">
        <SelectField
          label="Scores of"
          options={sections.map((each) => ({ value: keyOf(each), label: each.title }))}
          value={keyOf(section)}
          onChange={choose}
        />
        {shade && !section.failure && (
          <Button
            icon={Layers}
            aria-pressed={mapState.shade === shade}
            onClick={() => mapState.setShade(mapState.shade === shade ? '' : shade)}
          >
            Shade the map
          </Button>
        )}
      </div>
      {section.columns.length > 0 && (
        <Table
          label={`Scores of the ${plural(noun)}`}
          rows={editor.draft.territories}
          pageSize={15}
          columns={[
            { title: capitalized(noun), cell: ({ name, color }) => <TerritoryName name={name} color={color} /> },
            ...columns,
          ]}
          onSelect={({ key }) => select(key)}
          isSelected={({ key }) => key === selected}
        />
      )}
      <SectionScores section={section} catalogue={catalogue} onShow={({ vertices }) => mapState.show(vertices)} />
    </div>
  );
}
