package org.bailiwick.server.tiles;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.function.Supplier;
import org.bailiwick.server.http.Gzipped;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.store.Caches;

/** Keeps drawn tiles, and what they are drawn from. */
@Singleton
public class TileCache {
    private record Key(String source, int zoom, int x, int y) {}

    private final Cache<Key, Gzipped> drawn = Caches.ofHeapShare(0.03, Gzipped::size);
    private final Cache<String, Tiles> sources = Caffeine.newBuilder()
            .maximumSize(16)
            .expireAfterAccess(Duration.ofMinutes(30))
            .softValues()
            .build();

    /** {@code source} names content that never changes, so browsers may keep the tile as well. */
    public Response answer(String source, Supplier<Tiles> tiles, int zoom, int x, int y, HttpHeaders request) {
        if (zoom < 0 || zoom > Tiles.MAX_ZOOM || Math.min(x, y) < 0 || Math.max(x, y) >= 1 << zoom) {
            throw Refusal.notFound("tile " + zoom + "/" + x + "/" + y);
        }
        return drawn.get(
                        new Key(source, zoom, x, y),
                        key -> new Gzipped(
                                sources.get(source, name -> tiles.get()).draw(zoom, x, y)))
                .answer(request)
                .type(Tiles.MEDIA_TYPE)
                .header(HttpHeaders.CACHE_CONTROL, "private, max-age=31536000, immutable")
                .build();
    }

    /** Of the sources whose names begin so. */
    public void forgetAll(String prefix) {
        sources.asMap().keySet().removeIf(source -> source.startsWith(prefix));
    }
}
