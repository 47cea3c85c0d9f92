import { useState } from 'react';
import { commands } from '../api/commands';
import { useQuestions } from '../imports/useQuestions';
import { TextField } from '../ui/Field';
import { FileField } from '../ui/FileButton';
import { FormDialog } from '../ui/FormDialog';
import { useWorkbench } from './workbench';

export function ImportAssignment({ onClose }: { onClose: () => void }) {
  const { plan, latestNumber, atlas, noun, open } = useWorkbench();
  const [files, setFiles] = useState<File[]>([]);
  const [message, setMessage] = useState('');
  const questions = useQuestions();
  const submit = async () => {
    const fields = { file: files, parent: String(latestNumber), message: message || `Import ${files[0]?.name ?? ''}` };
    const saved = await commands.importAssignment(plan.id, { ...fields, ...questions.answers }).catch(questions.ask);
    open(saved.number, saved.notices);
  };
  return (
    <FormDialog title="Import an assignment file" action="Import" onSubmit={submit} onClose={onClose}>
      <FileField
        label="Assignment file"
        help={`A CSV, TSV or Excel table with each ${atlas.noun}’s id and its ${noun}. It becomes a new version.`}
        onFiles={setFiles}
      />
      <TextField label="Message" placeholder="Optional" value={message} onChange={setMessage} />
      {questions.fields}
    </FormDialog>
  );
}
