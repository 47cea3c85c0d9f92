package org.bailiwick.server.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.ToLongFunction;

/** Caches of rows that never change, which is why several servers may each keep their own. */
public final class Caches {
    private Caches() {}

    /** Holds about a share of the heap, such as 0.1, and gives way when a solver or an import needs the memory. */
    public static <K, V> Cache<K, V> ofHeapShare(double share, ToLongFunction<V> bytes) {
        return Caffeine.newBuilder()
                .maximumWeight((long) (share * Runtime.getRuntime().maxMemory()) >> 10)
                .<K, V>weigher((key, value) -> 1 + (int) (bytes.applyAsLong(value) >> 10))
                .softValues()
                .executor(Runnable::run)
                .build();
    }
}
