package org.bailiwick.server.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URL;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.bailiwick.testing.Client;
import org.bailiwick.testing.Client.Reply;
import org.bailiwick.testing.ExternalDatabase;
import org.bailiwick.testing.Installation;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Two servers behind a proxy, with an OIDC provider and no local accounts. */
class ProviderIT {
    private static final String SIGN_IN = "/api/session/provider";
    private static final String URL = "https://plans.example";

    private static MockProvider provider;
    private static Installation installation;
    private static ExternalDatabase postgres;
    private static Client nobody;
    private static Client otherServer;

    @BeforeAll
    static void serve() throws IOException, JoseException, SQLException {
        provider = new MockProvider();
        postgres = new ExternalDatabase();
        installation = new Installation();
        postgres.createFor(installation);
        installation
                .set("BAILIWICK_URL", URL)
                .set("QUARKUS_OIDC_AUTH_SERVER_URL", provider.url())
                .set("QUARKUS_OIDC_CLIENT_ID", MockProvider.CLIENT)
                .set("QUARKUS_OIDC_CREDENTIALS_SECRET", "a short secret");
        Installation.Command second = installation.listen("serve");
        nobody = installation.serve().client();
        otherServer = second.ready().client();
    }

    @AfterAll
    static void stop() throws IOException {
        provider.close();
        installation.close();
        postgres.close();
    }

    @Test
    void theProvidersTokensGiveTheRoleOfTheirGroup() throws JoseException {
        assertEquals(401, nobody.fetch("/api/plans").status());
        Client viewer = nobody.withToken(provider.token("viewer", "bailiwick-viewer", Map.of()));
        assertEquals(200, viewer.with("Origin", URL).fetch("/api/plans").status());
        assertEquals(403, viewer.send("POST", "/api/plans").status());
        assertEquals(403, status(provider.token("outsider", "admin", Map.of())));

        String namesake = provider.token("viewer", "bailiwick-planner", Map.of("sub", "someone else"));
        assertThat(nobody.withToken(namesake)
                        .get("/api/session")
                        .at("/person/name")
                        .asText())
                .startsWith("viewer (");

        nobody.withToken(provider.token("admin", "bailiwick-admin", Map.of()))
                .send("PATCH", "/api/people/" + viewer.get("/api/session").at("/person/id"), Map.of("disabled", true))
                .succeeded();
        assertEquals(403, viewer.fetch("/api/plans").status());
    }

    @Test
    void spoiledTokensAreRefused() throws IOException, JoseException {
        for (Map<String, Object> spoiled : List.<Map<String, Object>>of(
                Map.of("aud", "another application"),
                Map.of("iss", "another provider"),
                Map.of("exp", Instant.now().getEpochSecond() - 60))) {
            assertEquals(401, status(provider.token("admin", "bailiwick-admin", spoiled)), spoiled::toString);
        }
        try (MockProvider other = new MockProvider()) {
            assertEquals(401, status(other.token("admin", "bailiwick-admin", Map.of("iss", provider.url()))));
        }
        assertEquals(401, status("an-opaque-token"));
    }

    @Test
    void aBrowserSignsInAtTheProviderAndOutHere() throws JoseException {
        Reply signedIn = returnFromProvider("bailiwick-reviewer");
        assertEquals("/", signedIn.header("Location"), signedIn::text);
        assertThat(signedIn.cookies()).containsOnlyKeys(SessionCookies.SESSION, SessionCookies.CSRF);
        assertThat(signedIn.header("Set-Cookie")).containsPattern("bailiwick_session=.*Secure");
        Client browser = nobody.after(signedIn);
        assertEquals("reviewer", browser.get("/api/session").at("/person/role").asText());
        assertEquals(403, browser.fetch("/api/account/tokens").status());
        browser.send("DELETE", "/api/session").succeeded();
        assertEquals(401, browser.fetch("/api/plans").status());

        assertThat(returnFromProvider("another group").text()).contains("no role");
    }

    private static Reply returnFromProvider(String group) throws JoseException {
        Reply sent = nobody.fetch(SIGN_IN);
        String address = sent.header("Location");
        assertThat(address)
                .as(sent.text())
                .startsWith(provider.url() + "/authorize")
                .contains("code_challenge=");
        assertEquals("openid profile groups", MockProvider.parameter(address, "scope"));
        String callback = SIGN_IN + "?state=" + MockProvider.parameter(address, "state") + "&code="
                + provider.token("reviewer", group, Map.of());
        assertThat(nobody.fetch(callback).cookies())
                .as("another browser's return")
                .doesNotContainKeys(SessionCookies.SESSION, "q_session");
        return otherServer.after(sent).fetch(callback);
    }

    private static int status(String token) {
        return nobody.withToken(token).fetch("/api/plans").status();
    }
}
