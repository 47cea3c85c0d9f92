package org.bailiwick.server.access;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Objects;
import org.bailiwick.server.access.CredentialEntity.Kind;

/** Signs a browser in and out. */
@Singleton
class Sessions {
    private final Credentials credentials;
    private final Site site;
    private final Duration length;

    Sessions(Credentials credentials, Site site, AccessSettings settings) {
        this.credentials = credentials;
        this.site = site;
        this.length = settings.sessionLength();
    }

    void begin(Person person, HttpServerRequest request) {
        SessionCookies.secret(request).ifPresent(credentials::endSession);
        String secret = credentials.issue(person, Kind.SESSION, "", length).secret();
        SessionCookies.set(request, Objects.requireNonNull(secret), length, site.isSecure(request));
    }

    void end(HttpServerRequest request) {
        SessionCookies.secret(request).ifPresent(credentials::endSession);
        SessionCookies.set(request, "", Duration.ZERO, site.isSecure(request));
    }
}
