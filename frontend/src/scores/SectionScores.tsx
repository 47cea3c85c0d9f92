import type { Catalogue, Report, ScoreSection } from '../api/types';
import { Callout } from '../ui/Callout';
import { ReportView } from '../ui/ReportView';

interface Props {
  section: ScoreSection;
  catalogue: Catalogue;
  /** Without it, the tables behind the scores are written out in full, as for print. */
  onShow?: (row: Report['rows'][number]) => void;
}

/** One subject's scores, each with what it means. */
export function SectionScores({ section, catalogue, onShow }: Props) {
  const { scores, notes, failure } = section;
  if (failure) return <Callout tone="warn">{failure}</Callout>;
  return (
    <div className="stack tight">
      <dl className="scores">
        {scores.map(({ key, label, text, remark, value }) => (
          <div key={key}>
            <dt>{label}</dt>
            <dd className={value === null ? 'score-value muted' : 'score-value'}>
              {value === null ? 'Undefined' : text}
            </dd>
            {remark && <dd className="score-remark">{remark}</dd>}
            <dd className="help">{catalogue.scores.find((score) => score.key === key)?.sentence}</dd>
          </div>
        ))}
      </dl>
      {scores.map(
        ({ key, detail }) =>
          detail && (
            <div key={key} className="stack tight">
              <p className="muted">{detail.summary}</p>
              <ReportView
                label={`${section.title}: ${detail.columns.join(', ')}`}
                report={detail}
                hasTable={detail.chart === null}
                pageSize={onShow ? 10 : Infinity}
                onShow={onShow}
              />
            </div>
          ),
      )}
      {notes.map((note) => (
        <p key={note} className="help">
          {note}
        </p>
      ))}
    </div>
  );
}
