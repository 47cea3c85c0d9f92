import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { ApiError, problemOf } from './http';

export const queryClient: QueryClient = new QueryClient({
  defaultOptions: {
    // A server on this machine answers while the browser thinks that it is offline.
    queries: { networkMode: 'always', retry: (failures, error) => failures < 2 && !(error instanceof ApiError) },
    mutations: { networkMode: 'always' },
  },
  // A session that has ended leads back to the sign-in.
  queryCache: new QueryCache({
    onError: (error, { queryKey }) => {
      if (problemOf(error)?.status === 401 && queryKey[0] !== '/session') {
        void queryClient.invalidateQueries({ queryKey: ['/session'] });
      }
    },
  }),
  // Whatever was changed, all that can change is read again. It is little: geometry and versions never do.
  mutationCache: new MutationCache({ onSettled: () => void queryClient.invalidateQueries() }),
});
