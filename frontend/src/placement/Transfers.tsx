import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import type { VersionRef } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import { formatBytes, formatNumber } from '../text/numbers';
import { Callout } from '../ui/Callout';
import { DownloadButtons } from '../ui/DownloadButtons';
import { TextField } from '../ui/Field';
import { Loaded } from '../ui/states';
import { Table } from '../ui/Table';

const FORMATS = [
  { name: 'csv', label: 'Steps (CSV)' },
  { name: 'rsync', label: 'rsync script' },
  { name: 'rucio', label: 'Rucio commands' },
];

interface Props {
  /** That of `to`. */
  atlas: Atlas;
  /** Null stands for the copies that exist today. */
  from: VersionRef | null;
  to: VersionRef;
}

/** The ordered copies and deletions that lead from one placement to another, to read and to download. */
export function Transfers({ atlas, from, to }: Props) {
  const [fileName, setFileName] = useState('');
  const [fileSize, setFileSize] = useState('');
  return (
    <Loaded query={useQuery(queries.transfers(from, to))} what="the steps">
      {({ summary, warnings, steps, copyCount, deletionCount, needsFileName }) => (
        <div className="stack">
          <p role="status">{summary}</p>
          {warnings.map((warning) => (
            <Callout key={warning} tone="warn">
              <p>{warning}</p>
            </Callout>
          ))}
          {steps.length > 0 && (
            <>
              <Table
                label="Copies and deletions"
                rows={steps.map((step, index) => ({ ...step, number: index + 1 }))}
                pageSize={8}
                columns={[
                  {
                    title: 'Step',
                    cell: ({ number, action }) => `${number}.\u00a0${action === 'copy' ? 'Copy' : 'Delete'}`,
                  },
                  !needsFileName && { title: 'File', cell: ({ file }) => file },
                  {
                    title: 'From',
                    cell: ({ action, source, target }) =>
                      action === 'copy' ? (source === null ? 'Outside' : atlas.name(source)) : atlas.name(target),
                  },
                  { title: 'To', cell: ({ action, target }) => action === 'copy' && atlas.name(target) },
                  !needsFileName && { title: 'Size', numeric: true, cell: ({ bytes }) => formatBytes(bytes) },
                ]}
              />
              {steps.length < copyCount + deletionCount && (
                <p className="help">
                  The table has the first {formatNumber(steps.length)} steps. The downloads have all.
                </p>
              )}
              {needsFileName && (
                <div className="pair">
                  <TextField
                    label="Name of the file"
                    help="A path for rsync, or scope:name for Rucio."
                    value={fileName}
                    onChange={setFileName}
                  />
                  <TextField
                    label="Its size (optional)"
                    placeholder="Such as 40GB"
                    value={fileSize}
                    onChange={setFileSize}
                  />
                </div>
              )}
              <DownloadButtons
                formats={FORMATS}
                fetch={(format) =>
                  needsFileName && format !== 'csv' && fileName.trim() === ''
                    ? Promise.reject(new Error('Enter the name of the file first. The commands must say what to copy.'))
                    : commands.exportTransfers(from, to, {
                        format,
                        fileName: fileName.trim(),
                        fileSize: fileSize.trim(),
                      })
                }
              />
            </>
          )}
        </div>
      )}
    </Loaded>
  );
}
