package org.bailiwick.server.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import org.bailiwick.server.access.Rules.Rule;
import org.bailiwick.server.http.BodyLimit;
import org.bailiwick.server.http.ProblemDetails;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.RefusedUploads;

/** Every request passes here before its body is read, and goes on only if {@link Rules} allows it. */
@Singleton
class AuthorizationFilter {
    static final String CALLER = Caller.class.getName();

    /** After Quarkus has prepared OIDC, at 200, and before any route. */
    private static final int PRIORITY = 150;

    /** MapLibre's controls have data: images. Its worker is one of our files, so nothing else is needed. */
    private static final String CONTENT_SECURITY_POLICY = "default-src 'self'; img-src 'self' data: blob:; "
            + "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    private final Site site;
    private final Authenticator callers;
    private final ClientAddresses addresses;
    private final List<Rule> rules;

    AuthorizationFilter(Site site, Authenticator callers, ClientAddresses addresses, AccessSettings settings) {
        this.addresses = addresses;
        this.site = site;
        this.callers = callers;
        this.rules = settings.monitoringOnly() ? Rules.MONITORING : Rules.ALL;
    }

    void install(@Observes Filters filters) {
        filters.register(this::receive, PRIORITY);
    }

    private void receive(RoutingContext context) {
        context.addHeadersEndHandler(ended -> protect(context));
        context.addHeadersEndHandler(ended -> logRefusedUpload(context));
        try {
            admit(context);
        } catch (Refusal refusal) {
            refuse(context, refusal);
        }
    }

    private void admit(RoutingContext context) {
        HttpServerRequest request = context.request();
        Rule rule = Rules.require(rules, request.method().name(), context.normalizedPath());
        // Monitors call each machine by its own address.
        boolean isProbe = Rules.MONITORING.contains(rule);
        if (!isProbe || (rule.permission() != Permission.PUBLIC && site.isLocal(request))) {
            site.requireOwnHost(request);
        }
        site.requireOwnPage(request);
        if (rule.permission() == Permission.PUBLIC && !rule.path().startsWith("/api/")) {
            context.next();
            return;
        }
        context.vertx()
                .executeBlocking(
                        () -> {
                            Caller caller = callers.identify(context, rule.permission());
                            context.put(CALLER, caller);
                            caller.require(rule.permission());
                            return caller;
                        },
                        false)
                .onSuccess(caller -> context.next())
                .onFailure(failure -> refuse(context, failure));
    }

    private static void refuse(RoutingContext context, Throwable failure) {
        ProblemDetails.of(failure).send(context);
    }

    private void logRefusedUpload(RoutingContext context) {
        HttpServerRequest request = context.request();
        int status = context.response().getStatusCode();
        if (status >= 400 && BodyLimit.isUpload(request)) {
            String bytes = Objects.requireNonNullElse(request.getHeader("Content-Length"), "uncounted");
            RefusedUploads.log(
                    bytes + " bytes to " + request.path(),
                    context.get(CALLER, Caller.SIGNED_OUT).describe(addresses.of(request)),
                    status,
                    context.get(ProblemDetails.SENT, context.response().getStatusMessage()));
        }
    }

    private static void protect(RoutingContext context) {
        MultiMap headers = context.response()
                .headers()
                .set("Content-Security-Policy", CONTENT_SECURITY_POLICY)
                .set("X-Content-Type-Options", "nosniff")
                .set("Cross-Origin-Resource-Policy", "same-origin")
                .set("Referrer-Policy", "same-origin");
        if (context.response().getStatusCode() == 401) {
            headers.set("WWW-Authenticate", "Bearer");
        }
        // The page names its other files by their content, so it is the one file that an upgrade must replace.
        if (!headers.contains("Cache-Control") || context.normalizedPath().matches("/(index\\.html)?")) {
            headers.set("Cache-Control", "no-store");
        }
    }
}
