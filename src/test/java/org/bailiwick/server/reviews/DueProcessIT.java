package org.bailiwick.server.reviews;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bailiwick.testing.Installation.PASSWORD;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bailiwick.server.Api;
import org.bailiwick.testing.Client;
import org.bailiwick.testing.Installation;
import org.junit.jupiter.api.Test;

/** An installation that requires a proposal, a second person, and an acknowledgement of broken rules. */
class DueProcessIT {
    @Test
    void onlyAnotherPersonApprovesAndOnlyWhatWasProposed() throws IOException {
        try (Installation office = new Installation()
                .set("BAILIWICK_REVIEW_SEPARATE_APPROVER", "true")
                .set("BAILIWICK_REVIEW_PROPOSAL_FIRST", "true")
                .set("BAILIWICK_REVIEW_ACKNOWLEDGE_BROKEN", "true")) {
            office.addAdmin();
            Client nobody = office.serve().client();
            Client author = nobody.signIn("admin", PASSWORD);
            List<Client> others = Stream.of("proposer", "approver")
                    .map(name -> {
                        author.post("/api/people", Map.of("name", name, "role", "admin", "password", PASSWORD));
                        return nobody.signIn(name, PASSWORD);
                    })
                    .toList();
            Client proposer = others.get(0);
            Client approver = others.get(1);
            long map = author.upload("/api/datasets", "grid.geojson", Api.grid(2))
                    .json()
                    .get("id")
                    .asLong();
            String plan = "/api/plans/"
                    + author.post("/api/plans", Map.of("dataset", map, "name", "Wards"))
                            .get("id");
            author.post(plan + "/versions", Map.of("parent", 0, "moves", Map.of("u0", "A")));
            proposer.post(plan + "/versions/restore", Map.of("parent", 1, "version", 1));
            String version = plan + "/versions/2";
            Map<String, Object> approval = Map.of("state", "approved", "acknowledged", true);

            assertThat(approver.send("POST", version + "/decision", approval).text())
                    .contains("must be proposed");
            assertThat(proposer.send("POST", version + "/proposal", Map.of()).text())
                    .contains("3 units are not");
            proposer.post(version + "/proposal", Map.of("acknowledged", true));
            assertThat(proposer.send("POST", version + "/decision", approval).status())
                    .isEqualTo(403);
            assertThat(author.send("POST", version + "/decision", approval).status())
                    .isEqualTo(403);
            assertThat(approver.send("POST", version + "/decision", Map.of("state", "approved"))
                            .status())
                    .isEqualTo(409);
            assertThat(approver.post(version + "/decision", approval)
                            .get("state")
                            .asText())
                    .isEqualTo("approved");
        }
    }
}
