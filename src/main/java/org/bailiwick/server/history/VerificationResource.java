package org.bailiwick.server.history;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/verification")
@Tag(name = "History")
public class VerificationResource {
    private final Verifier verifier;

    VerificationResource(Verifier verifier) {
        this.verifier = verifier;
    }

    @GET
    @Operation(summary = "Recompute the hashes and scores of one plan, or of all")
    public Verifier.Verification verify(@RestQuery @Nullable Long plan) {
        return verifier.verify(plan);
    }
}
