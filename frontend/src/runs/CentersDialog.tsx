import { commands } from '../api/commands';
import type { Center } from '../api/types';
import { FileDialog } from '../imports/FileDialog';
import { forCenters } from '../imports/options';
import { useWorkbench } from '../plans/workbench';
import { counted, listed } from '../text/words';

const MOST_NAMED = 8;

/** Stores the centers of a file as a set, after showing where each one would stand. */
export function CentersDialog({ onRead, onClose }: { onRead: (centers: Center[]) => void; onClose: () => void }) {
  const { plan, atlas } = useWorkbench();
  const describe = ({ name, vertex }: Center) => {
    const place = atlas.nameOfId(vertex);
    return name && name !== place ? `${name} in ${place}` : place;
  };
  return (
    <FileDialog
      title="Centers from a file"
      action="Use these centers"
      label="Centers file"
      help="A table of ids, names or positions, or a layer of points."
      concerns={forCenters}
      preview={(form) => commands.previewCenters(plan.dataset, form)}
      store={async (form, name) => onRead((await commands.uploadCenters(plan.dataset, { ...form, name })).centers)}
      summary={({ centers }) => (
        <p className="written">
          <strong>{counted(centers.length, 'center')}</strong>: {listed(centers.map(describe), MOST_NAMED)}.
        </p>
      )}
      onClose={onClose}
    />
  );
}
