import { useQuery } from '@tanstack/react-query';
import { House, Vote } from 'lucide-react';
import { useState } from 'react';
import { May } from '../account/permissions';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import type { ColumnRoles } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import { FileDialog } from '../imports/FileDialog';
import { forCenters } from '../imports/options';
import { counted, listed } from '../text/words';
import { Button } from '../ui/Button';
import { RolesDialog } from './RolesDialog';

const MOST_NAMED = 8;

/** The ways to say what a dataset's plans are scored on. */
export function RolesButtons({ atlas }: { atlas: Atlas }) {
  const roles = useQuery(queries.roles(atlas.dataset.id)).data;
  const [dialog, setDialog] = useState<'roles' | 'incumbents' | null>(null);
  const close = () => setDialog(null);
  if (!roles) return null;
  const { confirmed, suggested } = roles;
  const found = [
    suggested.elections.length > 0 && counted(suggested.elections.length, 'election'),
    suggested.shares.length > 0 && counted(suggested.shares.length, 'group'),
  ].filter(Boolean);
  return (
    <May to="edit">
      <div className="stack tight">
        {confirmed.elections.length + confirmed.shares.length === 0 && found.length > 0 && (
          <p className="muted">The columns seem to hold {found.join(' and ')}. Confirm those that you want scored.</p>
        )}
        <div className="row wrap">
          <Button icon={Vote} onClick={() => setDialog('roles')}>
            Choose what to score
          </Button>
          <Button icon={House} onClick={() => setDialog('incumbents')}>
            Incumbents
          </Button>
        </div>
      </div>
      {dialog === 'roles' && <RolesDialog dataset={atlas.dataset.id} roles={roles} onClose={close} />}
      {dialog === 'incumbents' && <IncumbentsDialog atlas={atlas} roles={confirmed} onClose={close} />}
    </May>
  );
}

function IncumbentsDialog({ atlas, roles, onClose }: { atlas: Atlas; roles: ColumnRoles; onClose: () => void }) {
  const { id } = atlas.dataset;
  return (
    <FileDialog
      title="Where the incumbents live"
      action="Use these homes"
      label="Incumbents file"
      help="A table of names with units or positions, or a layer of points. Only each one’s unit is kept."
      concerns={forCenters}
      preview={(form) => commands.previewHomes(id, form)}
      store={async (form) => {
        const { centers } = await commands.previewHomes(id, form);
        await commands.confirmRoles(id, {
          ...roles,
          incumbents: centers.map(({ name, vertex }) => ({ name, vertex })),
        });
      }}
      summary={({ centers }) => (
        <p className="written">
          <strong>{counted(centers.length, 'incumbent')}</strong>:{' '}
          {listed(
            centers.map(({ name, vertex }) => (name ? `${name} in ` : '') + atlas.nameOfId(vertex)),
            MOST_NAMED,
          )}
          .
        </p>
      )}
      onClose={onClose}
    />
  );
}
