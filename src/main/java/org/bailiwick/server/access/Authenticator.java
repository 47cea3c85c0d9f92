package org.bailiwick.server.access;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.bailiwick.server.access.Caller.Proof;
import org.bailiwick.server.access.CredentialEntity.Kind;
import org.bailiwick.server.http.Refusal;

/** Finds out who sent a request. It asks the database each time, so a revocation holds at once on every server. */
@Singleton
class Authenticator {
    private static final String BEARER = "Bearer ";

    private final Site site;
    private final Accounts accounts;
    private final Credentials credentials;
    private final OidcProvider provider;

    Authenticator(Site site, Accounts accounts, Credentials credentials, OidcProvider provider) {
        this.site = site;
        this.accounts = accounts;
        this.credentials = credentials;
        this.provider = provider;
    }

    Caller identify(RoutingContext context, Permission wanted) {
        HttpServerRequest request = context.request();
        if (site.isLocal(request) && !provider.isEnabled() && !accounts.exist()) {
            return Caller.AT_THIS_MACHINE;
        }
        String authorization = String.valueOf(request.getHeader("Authorization"));
        if (authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return bearer(authorization.substring(BEARER.length()).strip(), context);
        }
        Optional<Person> person =
                SessionCookies.secret(request).flatMap(secret -> credentials.holder(Kind.SESSION, secret));
        if (person.isEmpty()) {
            return Caller.SIGNED_OUT;
        }
        // Signing in and out must work for a browser that has lost the CSRF cookie; Origin still guards them.
        if (wanted != Permission.PUBLIC) {
            SessionCookies.requireCsrfToken(request);
        }
        return new Caller(Proof.SESSION, person.get());
    }

    private Caller bearer(String token, RoutingContext context) {
        Optional<Person> person = token.startsWith(Credentials.PREFIX) || !provider.isEnabled()
                ? credentials.holder(Kind.TOKEN, token)
                : provider.identify(context);
        return new Caller(
                Proof.TOKEN,
                person.orElseThrow(() -> Refusal.of(401, "The token is not valid. It may be revoked or expired.")));
    }
}
