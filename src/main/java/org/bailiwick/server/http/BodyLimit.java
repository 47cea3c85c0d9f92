package org.bailiwick.server.http;

import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Locale;
import org.bailiwick.model.Words;
import org.bailiwick.server.store.DiskSpace;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses from its headers alone a request that is over the limit, or that would fill the disk, and says which. */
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

    public static boolean isUpload(HttpServerRequest request) {
        return String.valueOf(request.getHeader(HttpHeaders.CONTENT_TYPE))
                .toLowerCase(Locale.ROOT)
                .startsWith("multipart/");
    }

    private void check(RoutingContext context) {
        String header = context.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        long length = header == null ? 0 : Long.parseLong(header);
        boolean upload = isUpload(context.request());
        long limit = upload ? uploadBytes : JSON_BYTES;
        if (length > limit) {
            refuse(
                    context,
                    413,
                    "The request is larger than the limit of " + Words.number(limit / 1e6) + " MB."
                            + (upload
                                    ? " Zip the files, or cut them down to the area and the fields that you need."
                                    : ""));
        } else if (upload && length > DiskSpace.spareBytes()) {
            refuse(context, 507, "The server's disk is too full for this upload. Its admin must free some space.");
        } else {
            context.next();
        }
    }

    private static void refuse(RoutingContext context, int status, String detail) {
        context.response().putHeader("Connection", "close");
        ProblemDetails.of(status, detail)
                .send(context)
                .onComplete(sent -> context.request().connection().close());
    }
}
