import { useMutation, useQuery } from '@tanstack/react-query';
import { Check, Send, X } from 'lucide-react';
import { useState } from 'react';
import { May } from '../account/permissions';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import type { ReviewState } from '../api/types';
import { useWorkbench } from '../plans/workbench';
import { capitalized } from '../text/words';
import { Button } from '../ui/Button';
import { SelectField, TextArea } from '../ui/Field';
import { Section } from '../ui/Section';
import { Failure, Loaded } from '../ui/states';
import { DecisionDialog, type Step } from './DecisionDialog';
import { ReviewRecord } from './ReviewRecord';

const STANDING: Record<ReviewState, string> = {
  draft: 'is a draft',
  proposed: 'is waiting for a decision',
  approved: 'is approved',
  rejected: 'was rejected',
};

export function ReviewTab() {
  const { at, noun } = useWorkbench();
  return (
    <Loaded query={useQuery(queries.review(at))} what="the review">
      {(review) => (
        <>
          <div className="card">
            <Section title={`Version ${at.version} ${STANDING[review.state]}`}>
              <Decisions state={review.state} />
            </Section>
          </div>
          <ReviewRecord review={review} noun={noun} />
          <May to="comment">
            <CommentForm />
          </May>
        </>
      )}
    </Loaded>
  );
}

function Decisions({ state }: { state: ReviewState }) {
  const { at, plan } = useWorkbench();
  const [step, setStep] = useState<Step | null>(null);
  const withdraw = useMutation({ mutationFn: () => commands.withdraw(at) });
  if (plan.archived) return null;
  return (
    <>
      <div className="row wrap">
        {(state === 'draft' || state === 'rejected') && (
          <May to="edit">
            <Button look="primary" icon={Send} onClick={() => setStep('propose')}>
              Propose for review
            </Button>
          </May>
        )}
        {state === 'proposed' && (
          <>
            <May to="decide">
              <Button look="primary" icon={Check} onClick={() => setStep('approve')}>
                Approve
              </Button>
              <Button icon={X} onClick={() => setStep('reject')}>
                Reject
              </Button>
            </May>
            <May to="edit">
              <Button look="quiet" busy={withdraw.isPending} onClick={() => withdraw.mutate()}>
                Withdraw the proposal
              </Button>
            </May>
          </>
        )}
        {state === 'approved' && <p className="muted">Further changes make a new version, with its own review.</p>}
      </div>
      <Failure error={withdraw.error} />
      {step && <DecisionDialog at={at} step={step} onClose={() => setStep(null)} />}
    </>
  );
}

function CommentForm() {
  const { at, version, noun } = useWorkbench();
  const [text, setText] = useState('');
  const [about, setAbout] = useState('');
  const comment = useMutation({
    mutationFn: () => commands.comment(at, text, about || undefined),
    onSuccess: () => setText(''),
  });
  const territories = (version?.territories ?? []).map(({ name }) => ({
    value: name,
    label: `${capitalized(noun)} ${name}`,
  }));
  return (
    <form
      className="stack tight"
      onSubmit={(event) => {
        event.preventDefault();
        comment.mutate();
      }}
    >
      <TextArea label="Your comment" value={text} onChange={setText} />
      <div className="field-and-button">
        <SelectField label="About" none="The whole version" options={territories} value={about} onChange={setAbout} />
        <Button type="submit" disabled={text.trim() === ''} busy={comment.isPending}>
          Add comment
        </Button>
      </div>
      <Failure error={comment.error} />
    </form>
  );
}
