import { useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { use, useState } from 'react';
import type { Person } from '../api/types';
import { Page } from '../shell/Page';
import { capitalized } from '../text/words';
import { Button } from '../ui/Button';
import { Badge } from '../ui/Callout';
import { Loaded } from '../ui/states';
import { Table } from '../ui/Table';
import { accountQueries } from './api';
import { May } from './permissions';
import { AddPersonDialog, ChangePersonDialog } from './PersonDialogs';
import { SignedIn } from './session';

export function PeoplePage() {
  const people = useQuery(accountQueries.people);
  const me = use(SignedIn);
  const [adding, setAdding] = useState(false);
  const [changing, setChanging] = useState<Person>();
  const action = (person: Person) =>
    person.id === me?.id ? (
      <span className="muted">You</span>
    ) : (
      <Button look="quiet" aria-label={`Change ${person.name}`} onClick={() => setChanging(person)}>
        Change
      </Button>
    );
  return (
    <Page title="People" trail={[]}>
      <div className="page narrow">
        <div className="row spread">
          <h1>People</h1>
          <May to="manage">
            <Button look="primary" icon={Plus} onClick={() => setAdding(true)}>
              Add a person
            </Button>
          </May>
        </div>
        <Loaded query={people} what="the people">
          {(rows) => (
            <div className="card people">
              <Table
                label="People"
                rows={rows}
                columns={[
                  { title: 'Name', cell: (person) => person.name },
                  { title: 'Role', cell: (person) => capitalized(person.role) },
                  { title: 'Signs in with', cell: (person) => (person.local ? 'Password' : 'Organization') },
                  {
                    title: 'State',
                    cell: ({ disabled }) => (disabled ? <Badge>Disabled</Badge> : <Badge tone="good">Active</Badge>),
                  },
                  { title: 'Action', numeric: true, cell: action },
                ]}
              />
            </div>
          )}
        </Loaded>
        <p className="help">Accounts are disabled, never erased or renamed, because the history of plans names them.</p>
      </div>
      {adding && <AddPersonDialog onClose={() => setAdding(false)} />}
      {changing && <ChangePersonDialog person={changing} onClose={() => setChanging(undefined)} />}
    </Page>
  );
}
