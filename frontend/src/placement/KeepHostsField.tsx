import { useWorkbench } from '../plans/workbench';
import { VerticesField } from '../runs/listFields';
import { namesIn, type ParameterProps } from '../runs/parameters';
import { counted, listed } from '../text/words';
import { CheckField } from '../ui/Field';
import { hostsOf } from './hosts';

const MOST_NAMED = 6;

/** One tick for the hosts of the placement on screen; otherwise they are picked on the map. */
export function KeepHostsField(props: ParameterProps) {
  const { atlas, editor } = useWorkbench();
  const hosts = hostsOf(editor.draft, atlas);
  const chosen = new Set(namesIn(props.value));
  const areKept = hosts.length > 0 && hosts.length === chosen.size && hosts.every((id) => chosen.has(id));
  const names = listed(
    hosts.map((id) => atlas.nameOfId(id)),
    MOST_NAMED,
  );
  return (
    <>
      {hosts.length > 0 && (
        <CheckField
          label="Start from this placement"
          help={`Keeps its ${counted(hosts.length, 'host')} at no cost: ${names}.`}
          checked={areKept}
          onChange={(checked) => props.onChange(checked ? hosts : [])}
        />
      )}
      {!areKept && (hosts.length === 0 || chosen.size > 0) && <VerticesField {...props} />}
    </>
  );
}
