package org.bailiwick.server.access;

import io.vertx.core.http.HttpServerRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.time.Duration;
import java.util.List;
import org.bailiwick.model.BadInputException;
import org.bailiwick.server.access.Credentials.Token;
import org.bailiwick.server.http.Texts;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/account")
@Tag(name = "Access")
public class AccountResource {
    private final CurrentUser user;
    private final Accounts accounts;
    private final Credentials credentials;
    private final Sessions sessions;

    record PasswordChange(@NotNull String current, @NotNull String password) {}

    /** Without {@code days}, the token lasts until it is revoked. */
    record TokenRequest(
            @NotNull String name,
            @Nullable @Positive @Max(3650) Integer days) {}

    AccountResource(CurrentUser user, Accounts accounts, Credentials credentials, Sessions sessions) {
        this.user = user;
        this.accounts = accounts;
        this.credentials = credentials;
        this.sessions = sessions;
    }

    @POST
    @Path("password")
    @Operation(summary = "Change your password, which ends your other sessions and revokes your tokens")
    public void changePassword(@NotNull @Valid PasswordChange request, @Context HttpServerRequest http) {
        Person person = accounts.withPassword(user.name(), request.current(), user.address())
                .orElseThrow(() -> new BadInputException("The current password is wrong."));
        accounts.change(person.id(), new Accounts.Change(null, null, request.password()), person.name());
        sessions.begin(person, http);
    }

    @GET
    @Path("tokens")
    @Operation(summary = "List your API tokens")
    public List<Token> tokens() {
        return credentials.tokens(user.person());
    }

    @POST
    @Path("tokens")
    @ResponseStatus(201)
    @Operation(summary = "Make an API token; only this answer holds its secret")
    public Token makeToken(@NotNull @Valid TokenRequest request) {
        return credentials.issue(
                user.person(),
                CredentialEntity.Kind.TOKEN,
                Texts.name(request.name(), "token"),
                request.days() == null ? null : Duration.ofDays(request.days()));
    }

    @DELETE
    @Path("tokens/{id}")
    @Operation(summary = "Revoke an API token")
    public void revokeToken(@RestPath long id) {
        credentials.revokeToken(user.person(), id);
    }
}
