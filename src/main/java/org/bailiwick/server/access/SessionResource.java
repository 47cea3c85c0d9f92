package org.bailiwick.server.access;

import io.quarkus.security.AuthenticationRedirectException;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.Set;
import org.bailiwick.model.BadInputException;
import org.bailiwick.server.http.ProblemDetails;
import org.bailiwick.server.http.Refusal;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/session")
@Tag(name = "Access")
public class SessionResource {
    private final CurrentUser user;
    private final Accounts accounts;
    private final Sessions sessions;
    private final OidcProvider provider;

    /**
     * @param may empty when the caller must sign in
     * @param passwords whether there are local accounts
     * @param provider whether there is an OIDC provider
     */
    record Session(@Nullable Person person, Set<Permission> may, boolean passwords, boolean provider) {}

    record SignIn(@NotNull String name, @NotNull String password) {}

    SessionResource(CurrentUser user, Accounts accounts, Sessions sessions, OidcProvider provider) {
        this.user = user;
        this.accounts = accounts;
        this.sessions = sessions;
        this.provider = provider;
    }

    @GET
    @Operation(summary = "Tell who is signed in, and what they may do")
    public Session get() {
        Caller caller = user.caller();
        return new Session(
                caller.person(),
                caller.permissions(),
                accounts.list().stream().anyMatch(Person::local),
                provider.isEnabled());
    }

    @POST
    @Operation(summary = "Sign in with a password")
    public Person signIn(@NotNull @Valid SignIn request, @Context HttpServerRequest http) {
        Person person = accounts.withPassword(request.name(), request.password(), user.address())
                .orElseThrow(() -> Refusal.of(401, "The name or the password is wrong."));
        sessions.begin(person, http);
        return person;
    }

    @DELETE
    @Operation(summary = "Sign out")
    public void signOut(@Context HttpServerRequest http) {
        sessions.end(http);
    }

    @GET
    @Path("provider")
    @Operation(summary = "Send the browser to the OIDC provider, and take it back")
    public Response signInAtProvider(@Context RoutingContext context) {
        if (!provider.isEnabled()) {
            throw Refusal.notFound("OIDC provider");
        }
        if (context.request().headers().contains("Authorization")) {
            throw new BadInputException("This route is for browsers. A token needs no session.");
        }
        try {
            Optional<Person> person = provider.identify(context);
            person.ifPresent(known -> sessions.begin(known, context.request()));
            return redirect(person.isPresent() ? "/" : provider.signInAddress(context));
        } catch (AuthenticationRedirectException step) {
            return redirect(step.getRedirectUri());
        } catch (Refusal refusal) {
            // A person reads this answer, with no page around it.
            ProblemDetails problem = ProblemDetails.of(refusal);
            return Response.status(problem.status())
                    .type("text/plain;charset=UTF-8")
                    .entity(problem.detail())
                    .build();
        } finally {
            provider.dropQuarkusSession(context);
        }
    }

    private static Response redirect(String address) {
        return Response.status(Response.Status.FOUND)
                .header("Location", address)
                .build();
    }
}
