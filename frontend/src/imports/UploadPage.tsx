import { useMutation, useQuery } from '@tanstack/react-query';
import { UploadCloud } from 'lucide-react';
import { useRef, useState } from 'react';
import { useLocation } from 'wouter';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import { Page } from '../shell/Page';
import { paths } from '../shell/paths';
import { formatNumber } from '../text/numbers';
import { Button } from '../ui/Button';
import { Figures } from '../ui/Figures';
import { FileInput } from '../ui/FileButton';
import { Failure } from '../ui/states';

const megabytes = (bytes: number) => `${formatNumber(bytes / 2 ** 20)} MB`;

export function UploadPage() {
  const [, navigate] = useLocation();
  const limit = useQuery(queries.catalogue()).data?.limits.uploadBytes ?? Infinity;
  const [isOver, setOver] = useState(false);
  const sending = useRef<AbortController>(null);
  const upload = useMutation({
    mutationFn: async (files: File[]) => {
      const size = files.reduce((sum, file) => sum + file.size, 0);
      if (size > limit)
        throw new Error(`That is ${megabytes(size)}, and the limit is ${megabytes(limit)}. Zip the files.`);
      sending.current = new AbortController();
      return commands.startImport({ file: files }, sending.current.signal);
    },
    onSuccess: ({ id }) => navigate(paths.import(id)),
  });
  const cancel = () => {
    sending.current?.abort();
    upload.reset();
  };
  return (
    <Page title="Add a dataset" trail={[]}>
      <div className="page narrow">
        <div className="stack tight">
          <h1>Add a dataset</h1>
          <p className="muted">
            You will see the map, and all that was assumed or repaired, before anything is stored.
          </p>
        </div>
        {upload.isPending ? (
          <div className="card stack" role="status">
            Uploading {upload.variables.map(({ name }) => name).join(', ')}…
            <progress aria-label="Upload" />
            <div>
              <Button onClick={cancel}>Cancel</Button>
            </div>
          </div>
        ) : (
          <label
            className={isOver ? 'dropzone over' : 'dropzone'}
            onDragOver={(event) => {
              event.preventDefault();
              setOver(true);
            }}
            onDragLeave={() => setOver(false)}
            onDrop={(event) => {
              event.preventDefault();
              setOver(false);
              upload.mutate(Array.from(event.dataTransfer.files));
            }}
          >
            <UploadCloud />
            <strong>Drop files here, or click to choose them</strong>
            <span className="muted">For a shapefile, give its zip, or all of its files together.</span>
            <FileInput multiple onFiles={upload.mutate} />
          </label>
        )}
        <Failure error={upload.error} />
        <Figures
          look="facts"
          figures={[
            ['Maps', 'Shapefile, GeoJSON, TopoJSON, GeoPackage, KML, Esri JSON, GerryChain JSON, or a table of units'],
            ['Networks', 'GraphML, GML, DOT, a table of links, or a layer of lines such as cables or roads'],
            [
              'Tables',
              'CSV, TSV, Excel, .dbf or Census files, zipped or not. Populations can be joined in the next step, or later.',
            ],
          ]}
        />
      </div>
    </Page>
  );
}
