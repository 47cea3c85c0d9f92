package org.bailiwick.server.access;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.bailiwick.server.http.Refusal;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/people")
@Tag(name = "Access")
public class PeopleResource {
    private final CurrentUser user;
    private final Accounts accounts;

    record NewPerson(
            @NotNull String name,
            @NotNull Role role,
            @NotNull String password) {}

    PeopleResource(CurrentUser user, Accounts accounts) {
        this.user = user;
        this.accounts = accounts;
    }

    @GET
    @Operation(summary = "List the accounts")
    public List<Person> list() {
        return accounts.list();
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Add a local account")
    public Person add(@NotNull @Valid NewPerson request) {
        return accounts.add(request.name(), request.role(), request.password(), user.name());
    }

    @PATCH
    @Path("{id}")
    @Operation(summary = "Change another's role or password, or disable or enable their account")
    public Person change(@RestPath long id, Accounts.@NotNull Change request) {
        if (id == user.person().id()) {
            throw Refusal.conflict("Only another admin can change your account, so that one admin always remains.");
        }
        return accounts.change(id, request, user.name());
    }
}
