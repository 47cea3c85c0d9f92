import { useEffect, useRef, useState } from 'react';

/** Follows a value, but changes at most once in so many milliseconds. It always ends on the latest. */
export function useThrottled<Value>(value: Value, milliseconds: number): Value {
  const [shown, setShown] = useState(value);
  const lastChange = useRef(0);
  useEffect(() => {
    lastChange.current = performance.now();
  }, [shown]);
  useEffect(() => {
    const timer = setTimeout(() => setShown(value), lastChange.current + milliseconds - performance.now());
    return () => clearTimeout(timer);
  }, [value, milliseconds]);
  return shown;
}
