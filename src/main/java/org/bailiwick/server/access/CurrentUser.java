package org.bailiwick.server.access;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;
import java.util.Objects;

/** Who is making the present request. */
@Singleton
public class CurrentUser {
    private final CurrentVertxRequest request;
    private final ClientAddresses addresses;

    CurrentUser(CurrentVertxRequest request, ClientAddresses addresses) {
        this.addresses = addresses;
        this.request = request;
    }

    /** The name that is recorded as the author of what the request stores. Without accounts, the system's user. */
    public String name() {
        return caller().proof() == Caller.Proof.LOOPBACK ? System.getProperty("user.name") : person().name();
    }

    /** Without accounts, whoever is at this machine is one. */
    public boolean isAdmin() {
        return caller().proof() == Caller.Proof.LOOPBACK || person().role() == Role.ADMIN;
    }

    /** Who it is and where from, for the log. */
    public String sender() {
        return caller().describe(address());
    }

    String address() {
        return addresses.of(request.getCurrent().request());
    }

    Person person() {
        return Objects.requireNonNull(caller().person(), "The route's rule lets in callers who have no account");
    }

    Caller caller() {
        return request.getCurrent().get(AuthorizationFilter.CALLER);
    }
}
