import { ChevronRight } from 'lucide-react';
import { PLACEMENT_HEADING, PLACEMENT_QUESTIONS, placesCopies } from '../placement/questions';
import { useWorkbench } from '../plans/workbench';
import { Section } from '../ui/Section';
import { lastParameters } from './presets';

interface Question {
  name: string;
  question: string;
  hint: string;
}

/** What can be asked of the dataset. Where links have capacities, the questions about copies come first. */
export function QuestionList() {
  const { atlas, catalogue } = useWorkbench();
  const problems = catalogue.problems.filter(({ kinds }) => kinds.includes(atlas.dataset.kind));
  const placements = PLACEMENT_QUESTIONS.filter((each) => problems.some(({ name }) => name === each.name));
  const others = problems
    .filter(({ name }) => !placesCopies(name))
    .map(({ name, question, title }) => ({ name, question, hint: title }));
  const aboutCopies = <Questions title={PLACEMENT_HEADING} questions={placements} />;
  const areFirst = atlas.graph.capacities !== null && placements.length > 0;
  return (
    <>
      {areFirst && aboutCopies}
      <Questions title={areFirst ? 'Other questions' : 'What do you want to know?'} questions={others} />
      {!areFirst && aboutCopies}
    </>
  );
}

function Questions({ title, questions }: { title: string; questions: Question[] }) {
  const { version, setPreset } = useWorkbench();
  if (questions.length === 0) return null;
  return (
    <Section title={title}>
      {questions.map(({ name, question, hint }) => (
        <button
          key={name}
          type="button"
          className="choice"
          onClick={() => setPreset({ problem: name, parameters: lastParameters(version, name), fromPlan: false })}
        >
          <span className="grow">
            <strong>{question}</strong>
            <br />
            <span className="help">{hint}</span>
          </span>
          <ChevronRight />
        </button>
      ))}
    </Section>
  );
}
