import { commands } from '../api/commands';
import type { Revision } from '../api/types';
import { FileDialog } from '../imports/FileDialog';
import { forJoinedTable } from '../imports/options';
import { formatNumber } from '../text/numbers';

interface Props {
  dataset: number;
  title: string;
  action: string;
  onJoined?: (revision: Revision) => Promise<void>;
  onClose: () => void;
}

/** Adds a table's columns to a dataset as a new revision, after showing how well it matches. */
export function JoinDialog({ dataset, onJoined, ...dialog }: Props) {
  return (
    <FileDialog
      {...dialog}
      label="Table"
      help="A CSV, TSV or Excel table with a column of ids."
      concerns={forJoinedTable}
      preview={(form) => commands.join(dataset, form, true)}
      store={async (form, fileName) => {
        const revision = await commands.join(dataset, { ...form, message: `Join ${fileName}` }, false);
        await onJoined?.(revision);
      }}
      summary={({ population }) =>
        population && (
          <p>
            <strong>{formatNumber(population.total)} people in all</strong>, by the column {population.column}.
          </p>
        )
      }
    />
  );
}
