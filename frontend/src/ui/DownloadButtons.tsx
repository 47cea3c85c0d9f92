import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { Button } from './Button';
import { offer } from './download';
import { Failure } from './states';

interface Props {
  formats: { name: string; label: string }[];
  fetch: (format: string) => Promise<File>;
}

/** A button for each format. The file is fetched first, so that a refusal can give its reason. */
export function DownloadButtons({ formats, fetch }: Props) {
  const download = useMutation({ mutationFn: fetch, onSuccess: offer });
  return (
    <>
      <div className="row wrap" aria-busy={download.isPending}>
        {formats.map(({ name, label }) => (
          <Button key={name} icon={Download} onClick={() => download.mutate(name)}>
            {label}
          </Button>
        ))}
      </div>
      <Failure error={download.error} />
    </>
  );
}
