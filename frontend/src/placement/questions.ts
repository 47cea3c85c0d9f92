import type { Problem, Version } from '../api/types';

export const PLACEMENT_HEADING = 'Where should copies go?';

export const FILE_PLACEMENT = 'file-placement';

/** The problems that place copies, as an admin would ask for them under {@link PLACEMENT_HEADING}, in order. */
export const PLACEMENT_QUESTIONS = [
  {
    name: 'single-cover',
    question: 'So that every computer gets its bandwidth',
    hint: 'One file. Each computer reads from one copy, one at a time.',
    title: 'Replicas, read one at a time',
  },
  {
    name: 'plural-cover',
    question: 'If a computer can read from several copies',
    hint: 'One file. The bandwidths from all copies add up.',
    title: 'Replicas that add up',
  },
  {
    name: 'resilient-cover',
    question: 'So that any one failure is survived',
    hint: 'One file. A link, a computer, a site or a duct may fail.',
    title: 'Replicas that survive a failure',
  },
  {
    name: 'simultaneous-cover',
    question: 'If everyone reads at the same time',
    hint: 'One file. Shows the load of each link.',
    title: 'Replicas, read all at once',
  },
  {
    name: FILE_PLACEMENT,
    question: 'For many files on disks of limited size',
    hint: 'A catalogue, for the least traffic or the fewest bytes moved.',
    title: 'Many files on disks',
  },
];

const questionOf = (problem: string | null | undefined) => PLACEMENT_QUESTIONS.find(({ name }) => name === problem);

export const placesCopies = (problem: string | null | undefined) => questionOf(problem) !== undefined;

/** Whether the problem places the replicas of one file. */
export const placesReplicas = (problem: string | null | undefined) =>
  placesCopies(problem) && problem !== FILE_PLACEMENT;

export const isPlacement = (version: Version | null) => placesCopies(version?.problem);

/** What lists call a problem. */
export const problemTitle = (problem: Pick<Problem, 'name' | 'title'> | undefined) =>
  questionOf(problem?.name)?.title ?? problem?.title ?? '';
