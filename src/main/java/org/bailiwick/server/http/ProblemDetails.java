package org.bailiwick.server.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.bailiwick.Internal;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.server.store.DiskSpace;
import org.bailiwick.server.store.SqlFailures;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A failure, as RFC 9457 describes it.
 *
 * @param question the option that would let the same input be used
 * @param latest after a lost race, the number of the version or revision that won
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ProblemDetails(
        String type,
        String title,
        int status,
        String detail,
        @Nullable Question question,
        @Nullable Integer latest) {
    public static final String MEDIA_TYPE = "application/problem+json";
    /** The key under which a request keeps the detail of its refusal. */
    public static final String SENT = ProblemDetails.class.getName();

    private static final Logger LOG = Logger.getLogger(ProblemDetails.class);

    ProblemDetails(int status, String detail, @Nullable Question question, @Nullable Integer latest) {
        this("about:blank", title(status), status, detail, question, latest);
    }

    public static ProblemDetails of(int status, String detail) {
        return new ProblemDetails(status, detail, null, null);
    }

    /** What to tell the user about a failure. One that is a fault of this program is logged. */
    public static ProblemDetails of(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.details();
        }
        if (failure instanceof BadInputException bad) {
            return new ProblemDetails(400, bad.getMessage(), bad.question(), null);
        }
        if (SqlFailures.isOutOfMemory(failure)) {
            return of(
                    507,
                    "The server ran out of memory. Give it more, as with JAVA_TOOL_OPTIONS=-Xmx8g, or use smaller input.");
        }
        if (SqlFailures.isUnstorableText(failure)) {
            return of(400, "A text holds a NUL character, which cannot be stored. Remove it.");
        }
        Optional<String> fullDisk = DiskSpace.explain(failure);
        if (fullDisk.isPresent()) {
            LOG.warnf("%s (%s)", fullDisk.get(), failure);
            return of(507, fullDisk.get());
        }
        if (SqlFailures.isOutage(failure)) {
            return of(503, "The database cannot be reached. Try again in a moment.");
        }
        LOG.error("Unexpected failure", failure);
        return of(500, "Bailiwick failed, through no fault of the input. The server's log has the details.");
    }

    public Response toResponse() {
        return Response.status(status).type(MEDIA_TYPE).entity(Json.write(this)).build();
    }

    /** Answers a request that has not reached a resource. */
    @Internal
    public Future<Void> send(RoutingContext context) {
        return context.put(SENT, detail)
                .response()
                .setStatusCode(status)
                .putHeader("Content-Type", MEDIA_TYPE)
                .end(Json.write(this));
    }

    private static String title(int status) {
        return io.netty.handler.codec.http.HttpResponseStatus.valueOf(status).reasonPhrase();
    }
}
