const MOST_STEPS = 100;

export interface UndoStack<State> {
  past: State[];
  present: State;
  future: State[];
  /** The gesture that made the present state. */
  gesture?: symbol;
}

export function startingAt<State>(present: State): UndoStack<State> {
  return { past: [], present, future: [] };
}

/** All changes of one gesture, such as a brush stroke, are undone together. */
export function record<State>(stack: UndoStack<State>, next: State, gesture?: symbol): UndoStack<State> {
  if (next === stack.present) return stack;
  const continues = gesture !== undefined && gesture === stack.gesture;
  const past = continues ? stack.past : [...stack.past, stack.present].slice(-MOST_STEPS);
  return { past, present: next, future: [], gesture };
}

export function undo<State>(stack: UndoStack<State>): UndoStack<State> {
  const present = stack.past.at(-1);
  if (present === undefined) return stack;
  return { past: stack.past.slice(0, -1), present, future: [stack.present, ...stack.future] };
}

export function redo<State>(stack: UndoStack<State>): UndoStack<State> {
  const [present, ...future] = stack.future;
  if (present === undefined) return stack;
  return { past: [...stack.past, stack.present], present, future };
}
