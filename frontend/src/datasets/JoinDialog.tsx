import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { commands } from '../api/commands';
import type { Revision } from '../api/types';
import { useQuestions, type Answers } from '../imports/useQuestions';
import { formatNumber } from '../text/numbers';
import { SelectField } from '../ui/Field';
import { FileField } from '../ui/FileButton';
import { FormDialog } from '../ui/FormDialog';
import { Failure, Loading } from '../ui/states';
import { NoticeList } from './NoticeList';

interface Props {
  dataset: number;
  title: string;
  action: string;
  onJoined?: (revision: Revision) => Promise<void>;
  onClose: () => void;
}

/** Adds a table's columns to a dataset as a new revision, after showing how well it matches. */
export function JoinDialog({ dataset, onJoined, ...dialog }: Props) {
  const [files, setFiles] = useState<File[]>([]);
  const preview = useMutation({
    mutationFn: ({ file, answers }: { file: File[]; answers: Answers }): Promise<Revision> =>
      commands.join(dataset, { file, ...answers }, true).catch(questions.ask),
  });
  const questions = useQuestions((answers) => preview.mutate({ file: files, answers }));
  const choose = (chosen: File[]) => {
    setFiles(chosen);
    questions.reset();
    if (chosen.length > 0) preview.mutate({ file: chosen, answers: {} });
  };
  const store = async () => {
    const fields = { file: files, message: `Join ${files[0]?.name ?? ''}`, ...questions.answers };
    const revision = await commands.join(dataset, fields, false).catch(questions.ask);
    await onJoined?.(revision);
  };
  const joined = preview.data;
  return (
    <FormDialog {...dialog} onSubmit={store} isExplained={(error) => error.message === preview.error?.message}>
      <FileField
        label="Table"
        help="A CSV, TSV or Excel table with a column of ids. Nothing is stored until you confirm."
        onFiles={choose}
      />
      {preview.isPending && <Loading what="the table" />}
      <Failure error={preview.error} />
      {questions.fields}
      {joined?.population && !questions.isAsked('population') && (
        <SelectField
          label="Count people by"
          help={`${formatNumber(joined.population.total)} people in all.`}
          options={joined.columns.filter(({ kind }) => kind === 'numbers').map(({ name }) => name)}
          value={joined.population.column}
          onChange={(column) => questions.answer('population', column)}
        />
      )}
      <NoticeList notices={joined?.notices ?? []} />
    </FormDialog>
  );
}
