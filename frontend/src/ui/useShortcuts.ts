import { useEffect, useEffectEvent } from 'react';

/** Runs an action by its key, such as "b" or "mod+shift+z", unless the user is typing or in a dialog. */
export function useShortcuts(actions: Partial<Record<string, () => void>>) {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.altKey || (event.target instanceof Element && event.target.closest('input, textarea, select, dialog'))) {
      return;
    }
    const modifiers = event.ctrlKey || event.metaKey ? `mod+${event.shiftKey ? 'shift+' : ''}` : '';
    const action = actions[modifiers + event.key.toLowerCase()];
    if (action) {
      event.preventDefault();
      action();
    }
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event);
    window.addEventListener('keydown', listener);
    return () => window.removeEventListener('keydown', listener);
  }, []);
}
