import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { problemOf, type FormFields } from '../api/http';
import type { FilledRole, Notice } from '../api/types';
import { NoticeList } from '../datasets/NoticeList';
import { FileField } from '../ui/FileButton';
import { FormDialog } from '../ui/FormDialog';
import { Failure, Loading } from '../ui/states';
import { Obstacle } from './Obstacle';
import type { OptionFilter } from './options';
import { ReadOptions } from './ReadOptions';

interface Props<Preview> {
  title: string;
  action: string;
  label: string;
  help: string;
  concerns: OptionFilter;
  /** Reads the form, and stores nothing. */
  preview: (form: FormFields) => Promise<Preview>;
  /** Gets the very form whose preview the user saw. */
  store: (form: FormFields, fileName: string) => Promise<void>;
  summary: (preview: Preview) => ReactNode;
  onClose: () => void;
  /** More fields, once there is a preview. */
  children?: ReactNode;
}

/** Takes a file for a dataset, asks what is in doubt, and shows how it is read before anything is stored. */
export function FileDialog<Preview extends { roles?: FilledRole[]; notices: Notice[] }>(props: Props<Preview>) {
  const { label, help, concerns, preview, store, summary, children, ...dialog } = props;
  const [files, setFiles] = useState<File[]>([]);
  const [given, setGiven] = useState<Record<string, string>>({});
  const reading = useMutation({ mutationFn: preview });
  const read = (file: File[], options: FormFields) => {
    const texts = Object.entries(options).filter((entry): entry is [string, string] => typeof entry[1] === 'string');
    const kept = Object.fromEntries(texts.filter(([, value]) => value.trim() !== ''));
    setFiles(file);
    setGiven(kept);
    if (file.length > 0) reading.mutate({ file, ...kept });
    else reading.reset();
  };
  const change = (changed: FormFields) => read(files, { ...given, ...changed });
  const problem = problemOf(reading.error);
  const shown = reading.data;
  return (
    <FormDialog
      {...dialog}
      wide
      disabled={!reading.isSuccess}
      onSubmit={() => store({ file: files, ...given }, files[0]?.name ?? '')}
    >
      <FileField
        label={label}
        help={`${help} Nothing is stored until you confirm.`}
        onFiles={(chosen) => read(chosen, {})}
      />
      {reading.isPending && <Loading what="the file" />}
      {problem ? (
        <Obstacle problem={problem} given={given} onAnswer={change} />
      ) : (
        <Failure error={reading.error} onRetry={() => change({})} />
      )}
      {shown && summary(shown)}
      {(shown ?? problem) && (
        <ReadOptions
          read={{ roles: shown?.roles ?? [] }}
          given={given}
          asked={problem?.question?.option}
          concerns={concerns}
          onChange={change}
        />
      )}
      <NoticeList notices={shown?.notices ?? []} />
      {shown && children}
    </FormDialog>
  );
}
