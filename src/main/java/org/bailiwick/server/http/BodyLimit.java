package org.bailiwick.server.http;

import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import org.bailiwick.model.Words;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses an oversized request from its headers alone, and says what the limit is. */
@Singleton
public class BodyLimit {
    /** JSON is held in memory. This is enough to move each of two million units. */
    private static final long JSON_BYTES = 100_000_000;

    /** Quarkus's own check, which gives no reason, comes at -2. */
    private static final int ORDER = -3;

    private final long uploadBytes;

    BodyLimit(@ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize uploadBytes) {
        this.uploadBytes = uploadBytes.asLongValue();
    }

    public long uploadBytes() {
        return uploadBytes;
    }

    void install(@Observes Router router) {
        router.route().order(ORDER).handler(this::check);
    }

    private void check(RoutingContext context) {
        String length = context.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        boolean upload = String.valueOf(context.request().getHeader(HttpHeaders.CONTENT_TYPE))
                .startsWith("multipart/");
        long limit = upload ? uploadBytes : JSON_BYTES;
        if (length == null || Long.parseLong(length) <= limit) {
            context.next();
            return;
        }
        String detail = "The request is larger than the limit of " + Words.number(limit / 1e6) + " MB."
                + (upload ? " Zip the files, or cut them down to the area and the fields that you need." : "");
        context.response()
                .setStatusCode(413)
                .putHeader(HttpHeaders.CONTENT_TYPE, ProblemDetails.MEDIA_TYPE)
                .putHeader("Connection", "close")
                .end(Json.write(ProblemDetails.of(413, detail)))
                .onComplete(sent -> context.request().connection().close());
    }
}
