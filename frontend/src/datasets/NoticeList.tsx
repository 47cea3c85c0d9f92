import { Locate } from 'lucide-react';
import type { Notice } from '../api/types';
import { capitalized } from '../text/words';
import { IconButton } from '../ui/Button';
import { Badge, type Tone } from '../ui/Callout';

const TONES: Record<Notice['kind'], Tone> = {
  assumed: 'plain',
  repaired: 'info',
  skipped: 'warn',
  unmatched: 'warn',
  warning: 'warn',
};

/** What reading a file assumed, repaired or left out. */
export function NoticeList({ notices, onShow }: { notices: Notice[]; onShow?: (notice: Notice) => void }) {
  if (notices.length === 0) return null;
  return (
    <ul className="list notices" aria-label="Notices">
      {notices.map((notice, index) => (
        <li key={index} className="row">
          <p className="grow">
            <Badge tone={TONES[notice.kind]}>{capitalized(notice.kind)}</Badge> {notice.text}
          </p>
          {onShow && notice.units.length > 0 && (
            <IconButton icon={Locate} label="Show on the map" onClick={() => onShow(notice)} />
          )}
        </li>
      ))}
    </ul>
  );
}
