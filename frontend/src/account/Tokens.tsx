import { useMutation, useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import type { Token } from '../api/types';
import { formatTime } from '../text/words';
import { Button } from '../ui/Button';
import { Callout } from '../ui/Callout';
import { SelectField, TextField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { Section } from '../ui/Section';
import { Failure, Loaded } from '../ui/states';
import { Table } from '../ui/Table';
import { accountCommands, accountQueries } from './api';

const LIVES = [
  { value: '30', label: 'In 30 days' },
  { value: '90', label: 'In 90 days' },
  { value: '365', label: 'In a year' },
];

const timeOrNever = (time: string | null) => (time ? formatTime(time) : 'Never');

export function Tokens() {
  const tokens = useQuery(accountQueries.tokens);
  const revoke = useMutation({ mutationFn: accountCommands.revokeToken });
  const [open, setOpen] = useState(false);
  const [made, setMade] = useState<Token>();
  return (
    <Section
      title="API tokens"
      aside={
        <Button icon={Plus} onClick={() => setOpen(true)}>
          New token
        </Button>
      }
    >
      <p className="muted">
        A program acts as you when it sends a token as <code>Authorization: Bearer TOKEN</code>.
      </p>
      {made?.secret && revoke.variables !== made.id && (
        <Callout tone="good" title="Copy it now. It is not shown again.">
          <TextField label={`Token ${made.name}`} readOnly value={made.secret} onFocus={(e) => e.target.select()} />
        </Callout>
      )}
      <Failure error={revoke.error} />
      <Loaded query={tokens} what="your tokens">
        {(rows) =>
          rows.length > 0 && (
            <Table
              label="API tokens"
              rows={rows}
              columns={[
                { title: 'Name', cell: (token) => token.name },
                { title: 'Last used', cell: (token) => timeOrNever(token.usedAt) },
                { title: 'Expires', cell: (token) => timeOrNever(token.expiresAt) },
                {
                  title: 'Action',
                  numeric: true,
                  cell: ({ id, name }) => (
                    <Button look="quiet" aria-label={`Revoke ${name}`} onClick={() => revoke.mutate(id)}>
                      Revoke
                    </Button>
                  ),
                },
              ]}
            />
          )
        }
      </Loaded>
      {open && <TokenDialog onMade={setMade} onClose={() => setOpen(false)} />}
    </Section>
  );
}

function TokenDialog({ onMade, onClose }: { onMade: (token: Token) => void; onClose: () => void }) {
  const [name, setName] = useState('');
  const [days, setDays] = useState('90');
  const make = () => accountCommands.makeToken(name, days ? Number(days) : undefined).then(onMade);
  return (
    <FormDialog title="New API token" action="Make the token" onSubmit={make} onClose={onClose}>
      <TextField label="Name" help="What will use it." required value={name} onChange={setName} />
      <SelectField label="Expires" options={LIVES} none="Never" value={days} onChange={setDays} />
    </FormDialog>
  );
}
