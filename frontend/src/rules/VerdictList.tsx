import { Check, CircleHelp, Locate, Minus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Finding, Standing, Verdict } from '../api/types';
import { usePaged } from '../ui/usePaged';

const LOOKS = {
  kept: { Icon: Check, label: 'Kept', className: 'good' },
  broken: { Icon: X, label: 'Broken', className: 'bad' },
  unknown: { Icon: CircleHelp, label: 'Not known', className: 'bad' },
  unset: { Icon: Minus, label: 'Not set', className: 'muted' },
} satisfies Record<Standing, object>;

const FAULTS_AT_FIRST = 4;

/** One that could not be judged does not count as kept. */
export const isNotKept = ({ standing }: Verdict) => standing === 'broken' || standing === 'unknown';

interface Props {
  label: string;
  verdicts: Verdict[];
  /** Shows a fault on the map. */
  onShow?: (fault: Finding) => void;
  action?: (index: number) => ReactNode;
}

/** Pass or fail for each rule, with the places at fault. */
export function VerdictList({ label, verdicts, onShow, action }: Props) {
  return (
    <ul className="list verdicts" aria-label={label}>
      {verdicts.map(({ standing, text, summary, faults }, index) => {
        const { Icon, label: said, className } = LOOKS[standing];
        return (
          <li key={index}>
            <Icon className={className} role="img" aria-label={said} />
            <div className="stack tight grow">
              <p>
                {text} {summary && <span className={className}>{summary}</span>}
              </p>
              <Faults faults={faults} onShow={onShow} />
            </div>
            {action?.(index)}
          </li>
        );
      })}
    </ul>
  );
}

function Faults({ faults, onShow }: { faults: Finding[]; onShow: Props['onShow'] }) {
  const { shown, more } = usePaged(faults, FAULTS_AT_FIRST);
  return (
    <>
      {shown.map((fault, index) =>
        onShow && (fault.vertices.length > 0 || fault.territory >= 0) ? (
          <button key={index} type="button" className="choice" onClick={() => onShow(fault)}>
            <Locate /> <span className="grow">{fault.text}</span>
          </button>
        ) : (
          <p key={index} className="muted">
            {fault.text}
          </p>
        ),
      )}
      {more}
    </>
  );
}
