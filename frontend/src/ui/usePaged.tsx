import { useState } from 'react';
import { formatNumber } from '../text/numbers';
import { Button } from './Button';

/** The first rows of a list that may be very long, and a button that shows more. */
export function usePaged<T>(rows: readonly T[], pageSize: number) {
  const [count, setCount] = useState(pageSize);
  const more = rows.length > count && (
    <Button look="quiet" onClick={() => setCount(count * 3)}>
      Show more ({formatNumber(rows.length - count)} left)
    </Button>
  );
  return { shown: rows.slice(0, count), more };
}
