package org.bailiwick.server.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.bailiwick.server.access.Routes.Route;
import org.junit.jupiter.api.Test;

class RulesTest {
    @Test
    void everyRouteHasARuleAndEveryRuleARoute() {
        assertThat(Rules.API.stream().map(rule -> new Route(rule.method(), rule.path())))
                .as("Rules.API")
                .containsExactlyInAnyOrderElementsOf(Routes.declared());
    }

    @Test
    void noRuleHidesAnother() {
        for (Rules.Rule rule : Rules.ALL) {
            assertEquals(
                    rule, Rules.require(Rules.ALL, rule.method(), rule.path().replace("*", "7")));
        }
    }

    @Test
    void whatHasNoRuleIsRefused() {
        for (String path : List.of("/api/new", "/api/plans/1/new", "/api/people;x", "/q/new", "/assets/a/b")) {
            assertThatThrownBy(() -> Rules.require(Rules.ALL, "GET", path)).hasMessageContaining("nothing at");
        }
        assertThatThrownBy(() -> Rules.require(Rules.ALL, "DELETE", "/api/plans/1"))
                .hasMessageContaining("not allowed");
    }

    @Test
    void onlyLoopbackAddressesAndLocalhostAreLoopback() {
        assertThat(List.of("127.0.0.1", "127.8.0.1", "::1", "[::1]", "LOCALHOST"))
                .allMatch(Site::isLoopback);
        assertThat(List.of("0.0.0.0", "::", "192.0.2.1", "127.0.0.1.example", "localhost.example", ""))
                .noneMatch(Site::isLoopback);
    }
}
