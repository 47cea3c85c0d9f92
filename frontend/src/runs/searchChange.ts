/** What to say wherever a seed and steps would otherwise promise the same plan. */
export const searchChange = (program: string) =>
  `The search has changed since Bailiwick ${program} found this plan, so the same seed and steps may now give another.`;
