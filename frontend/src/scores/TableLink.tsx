import { Table2 } from 'lucide-react';
import { Link } from 'wouter';
import { refOf } from '../api/queries';
import type { VersionSummary } from '../api/types';
import { paths } from '../shell/paths';

/** The table opens with so many, and takes more on request. */
const AT_FIRST = 6;

/** Leads to the table of scores of the first few of these versions, which are the newest. */
export function TableLink({ versions, label }: { versions: VersionSummary[]; label: string }) {
  return (
    versions.length > 0 && (
      <div>
        <Link className="button" href={paths.scores(versions.slice(0, AT_FIRST).map(refOf).reverse())}>
          <Table2 /> {label}
        </Link>
      </div>
    )
  );
}
