package org.bailiwick.server.access;

import io.quarkus.oidc.runtime.TenantConfigBean;
import io.quarkus.security.AuthenticationCompletionException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bailiwick.server.http.Refusal;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.logging.Logger;

/** The OIDC provider. Quarkus speaks the protocol; this turns whom it vouches for into an account with a role. */
@Singleton
class OidcProvider {
    private static final Logger LOG = Logger.getLogger(OidcProvider.class);
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final HttpAuthenticator quarkus;
    private final Accounts accounts;
    private final String groupPrefix;
    private final boolean enabled;
    private final boolean scopesAreSet;
    private final TenantConfigBean tenants;

    OidcProvider(
            HttpAuthenticator quarkus,
            Accounts accounts,
            AccessSettings settings,
            @ConfigProperty(name = "quarkus.oidc.tenant-enabled") boolean enabled,
            @ConfigProperty(name = "quarkus.oidc.authentication.scopes") Optional<String> scopes,
            TenantConfigBean tenants) {
        this.quarkus = quarkus;
        this.tenants = tenants;
        this.scopesAreSet = scopes.isPresent();
        this.accounts = accounts;
        this.groupPrefix = settings.groupPrefix();
        this.enabled = enabled;
    }

    boolean isEnabled() {
        return enabled;
    }

    /** Whom the request's bearer token, or the browser's return from the provider, proves. */
    Optional<Person> identify(RoutingContext context) {
        try {
            return Optional.ofNullable(
                            quarkus.attemptAuthentication(context).await().atMost(PATIENCE))
                    .map(this::person);
        } catch (AuthenticationFailedException invalid) {
            return Optional.empty();
        } catch (AuthenticationCompletionException unfinished) {
            LOG.warn("A sign-in at the provider could not be completed", unfinished);
            throw Refusal.of(401, "The provider did not confirm who you are. Go back and try again.");
        }
    }

    /** The address at the provider where the browser signs in. */
    String signInAddress(RoutingContext context) {
        ChallengeData challenge = quarkus.getChallenge(context).await().atMost(PATIENCE);
        return Stream.ofNullable(challenge)
                .flatMap(data -> data.getHeaders().entrySet().stream())
                .filter(header -> header.getKey().toString().equalsIgnoreCase("Location"))
                .map(header -> withScopes(header.getValue()))
                .findFirst()
                .orElseThrow(() -> Refusal.of(503, "The provider cannot be reached. Try again in a moment."));
    }

    /** Some providers name the groups only for the scope "groups", and others refuse a scope that they do not list. */
    private String withScopes(String address) {
        if (scopesAreSet) {
            return address;
        }
        List<String> offered = tenants.getDefaultTenant().getOidcMetadata().getStringList("scopes_supported");
        return address.replaceFirst(
                "[?&]scope=[^&]*", offered != null && offered.contains("groups") ? "$0+profile+groups" : "$0+profile");
    }

    /** Quarkus's own session would outlast a sign-out, so ours takes its place. */
    void dropQuarkusSession(RoutingContext context) {
        for (Cookie cookie : List.copyOf(context.request().cookies())) {
            if (cookie.getName().startsWith("q_session")) {
                context.response()
                        .addCookie(
                                Cookie.cookie(cookie.getName(), "").setPath("/").setMaxAge(0));
            }
        }
    }

    private Person person(SecurityIdentity identity) {
        String name = identity.getPrincipal().getName();
        if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
            throw Refusal.of(401, "Only the provider's signed tokens (JWT) are accepted.");
        }
        String subject = token.getIssuer() + " " + token.getSubject();
        Role role = Stream.of(Role.values())
                .filter(candidate -> identity.hasRole(groupPrefix + candidate.key()))
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> Refusal.of(
                        403,
                        "The provider gives you no role here. Ask to join a group such as " + groupPrefix
                                + Role.VIEWER.key() + "."));
        Person person = accounts.vouchedFor(subject, name, role);
        if (person.disabled()) {
            throw Refusal.of(403, "Your account is disabled. An admin can enable it.");
        }
        return person;
    }
}
