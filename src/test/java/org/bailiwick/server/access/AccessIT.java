package org.bailiwick.server.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bailiwick.testing.Installation.PASSWORD;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bailiwick.server.Api;
import org.bailiwick.server.access.Routes.Route;
import org.bailiwick.server.database.EmbeddedDatabase;
import org.bailiwick.testing.Client;
import org.bailiwick.testing.Client.Reply;
import org.bailiwick.testing.Installation;
import org.bailiwick.testing.Installation.Command;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** One server, which starts without accounts and gets its first admin while it runs. */
class AccessIT {
    private static Installation installation;
    private static Command server;
    private static Client nobody;
    private static Client admin;

    @BeforeAll
    static void serveWithoutAccountsThenAddTheFirst() throws IOException {
        installation = new Installation();
        server = installation.serve();
        nobody = server.client();
        requireOpenToThisMachineOnly();
        installation.addAdmin();
        admin = nobody.signIn("admin", PASSWORD);
    }

    private static void requireOpenToThisMachineOnly() throws IOException {
        assertEquals(200, nobody.fetch("/api/plans").status());
        assertEquals(
                200, nobody.with("Origin", nobody.address()).fetch("/api/plans").status());
        assertEquals(403, nobody.fetch("/api/people").status());
        assertEquals(
                401,
                nobody.with("X-Forwarded-For", "192.0.2.1").fetch("/api/plans").status());
        for (String origin : List.of("http://other.example", "http://127.0.0.1:1", "null")) {
            assertEquals(
                    403,
                    nobody.with("Origin", origin)
                            .upload("/api/datasets", "a.geojson", Api.grid(2))
                            .status());
        }
        Client otherSite = nobody.with("Sec-Fetch-Site", "cross-site");
        assertEquals(403, otherSite.fetch("/api/plans").status());
        assertEquals(
                200,
                otherSite.with("Sec-Fetch-Mode", "navigate").fetch("/api/plans").status());
        assertThat(askAs("other.example")).contains(" 403 ");
        assertThat(askAs("localhost")).contains(" 200 ");
        assertThat(nobody.get("/api/datasets")).isEmpty();
    }

    /** Java's client does not let its caller set Host. */
    private static String askAs(String host) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            socket.getOutputStream()
                    .write("GET /api/plans HTTP/1.1\r\nHost: %s:%d\r\n\r\n"
                            .formatted(host, server.port())
                            .getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readNBytes(15), StandardCharsets.US_ASCII);
        }
    }

    @AfterAll
    static void stop() throws IOException {
        installation.close();
    }

    @Test
    void everyRouteAnswersExactlyTheRolesThatItShould() {
        Map<String, Client> callers = new TreeMap<>(Map.of("signed out", nobody, "admin", admin));
        for (String role : List.of("viewer", "planner", "reviewer")) {
            add(role, role);
            callers.put(role, nobody.signIn(role, PASSWORD));
        }
        List<Route> routes = new ArrayList<>(Routes.declared());
        routes.addAll(List.of(new Route("GET", "/q/metrics"), new Route("GET", "/q/openapi")));
        for (Route route : routes) {
            // No such thing exists, so what is let in changes nothing.
            String path = route.path().replace("*", "999999");
            assertThat(Rules.require(Rules.ALL, route.method(), path).path()).isEqualTo(route.path());
            callers.forEach((role, client) -> {
                boolean signsOut = route.equals(new Route("DELETE", "/api/session")) && client != nobody;
                int status = (signsOut ? nobody.signIn(role, PASSWORD) : client)
                        .send(route.method(), path)
                        .status();
                if (role.matches(whoMay(route))) {
                    assertThat(status)
                            .as("%s for %s", route, role)
                            .isNotIn(401, 403)
                            .isLessThan(500);
                } else {
                    assertThat(status).as("%s for %s", route, role).isEqualTo(client == nobody ? 401 : 403);
                }
            });
        }
    }

    /** The table of docs/operations.md, written without a look at {@link Rules}. */
    private static String whoMay(Route route) {
        String path = route.path();
        if (path.startsWith("/api/session")) {
            return ".*";
        }
        if (path.startsWith("/api/people") || route.equals(new Route("POST", "/api/erasures"))) {
            return "admin";
        }
        if (path.startsWith("/api/account") || (route.method().equals("GET") && !path.startsWith("/api/imports"))) {
            return "viewer|planner|reviewer|admin";
        }
        if (path.matches(".*/(comments|analyses|assessment)")) {
            return "planner|reviewer|admin";
        }
        return path.endsWith("/decision") ? "reviewer|admin" : "planner|admin";
    }

    @Test
    void authorsAndApproversAreWhoSignedIn() {
        add("drafter", "planner");
        add("approver", "reviewer");
        Client planner = nobody.signIn("Drafter", PASSWORD);
        JsonNode dataset = planner.upload("/api/datasets", "a.geojson", Api.grid(2))
                .succeeded()
                .json();
        String versions = "/api/plans/"
                + planner.post("/api/plans", Map.of("dataset", dataset.get("id"), "name", "Plan"))
                        .get("id")
                + "/versions";
        planner.post(versions, Map.of("parent", 0, "moves", Map.of("u0", "A")));
        JsonNode review =
                nobody.signIn("approver", PASSWORD).post(versions + "/1/decision", Map.of("state", "approved"));
        assertEquals("drafter", admin.get(versions + "/1").get("author").asText());
        assertEquals("approver", review.at("/decisions/0/author").asText());
    }

    @Test
    void aSessionNeedsItsCsrfTokenAndEndsAtSignOut() {
        Reply signedIn = nobody.send("POST", "/api/session", Map.of("name", "admin", "password", PASSWORD));
        assertThat(signedIn.header("Set-Cookie")).containsPattern("(?i)bailiwick_session=.*HttpOnly.*SameSite=Lax");
        assertThat(signedIn.header("Content-Security-Policy")).contains("default-src 'self'");
        Client browser = nobody.after(signedIn);
        Map<String, String> token = Map.of("name", "Never made");
        for (Client forged : List.of(
                nobody.with("Cookie", browser.headers().get("Cookie")),
                browser.with("X-CSRF-Token", admin.headers().get("X-CSRF-Token")),
                browser.with("Origin", "http://other.example"))) {
            assertEquals(403, forged.send("POST", "/api/account/tokens", token).status());
        }
        assertEquals(200, browser.fetch("/api/plans").status());
        browser.send("DELETE", "/api/session").succeeded();
        assertEquals(401, browser.fetch("/api/plans").status());
    }

    @Test
    void tokensAreStoredHashedAndEndWhenRevokedOrExpired() throws IOException, SQLException {
        add("monitor", "viewer");
        Client owner = nobody.signIn("monitor", PASSWORD);
        JsonNode made = owner.post("/api/account/tokens", Map.of("name", "Revoked"));
        String secret = made.get("secret").asText();
        Client revoked = nobody.withToken(secret);
        Client expired = nobody.withToken(owner.post("/api/account/tokens", Map.of("name", "Expired", "days", 1))
                .get("secret")
                .asText());
        assertEquals("monitor", expired.get("/api/session").at("/person/name").asText());
        assertEquals(
                403,
                revoked.send("POST", "/api/account/tokens", Map.of("name", "More"))
                        .status());
        assertThat(owner.fetch("/api/account/tokens").text())
                .contains("Revoked")
                .doesNotContain(secret);
        try (EmbeddedDatabase embedded = EmbeddedDatabase.open(installation.data());
                Connection connection = embedded.database().connect();
                Statement sql = connection.createStatement()) {
            ResultSet all = sql.executeQuery(
                    "SELECT string_agg(c::text || a::text, '') FROM credentials c JOIN accounts a ON a.id = account_id");
            all.next();
            assertThat(all.getString(1)).contains("$2a$12$").doesNotContain(secret, PASSWORD);
            sql.execute("UPDATE credentials SET expires_at = now() WHERE name = 'Expired'");
        }
        assertEquals(401, expired.fetch("/api/plans").status());
        assertEquals(
                404,
                admin.send("DELETE", "/api/account/tokens/" + made.get("id")).status());
        owner.send("DELETE", "/api/account/tokens/" + made.get("id")).succeeded();
        assertEquals(401, revoked.fetch("/api/plans").status());
    }

    @Test
    void changesToAnAccountHoldAtOnce() {
        String person = "/api/people/" + add("changed", "admin");
        Client before = nobody.signIn("changed", PASSWORD);
        assertEquals(409, before.send("PATCH", person, Map.of("disabled", true)).status());
        admin.send("PATCH", person, Map.of("role", "viewer")).succeeded();
        assertEquals(403, before.fetch("/api/people").status());

        String other = "other " + PASSWORD;
        assertEquals(
                400,
                before.send("POST", "/api/account/password", Map.of("current", other, "password", other))
                        .status());
        Client after = nobody.after(
                before.send("POST", "/api/account/password", Map.of("current", PASSWORD, "password", other))
                        .succeeded());
        assertEquals(401, before.fetch("/api/plans").status());
        assertEquals(200, after.fetch("/api/plans").status());

        admin.send("PATCH", person, Map.of("disabled", true)).succeeded();
        assertEquals(401, after.fetch("/api/plans").status());
        assertEquals(401, signIn("changed", other));
    }

    @Test
    void guessingIsThrottledUntilThePasswordIsReset() throws IOException {
        add("guessed", "viewer");
        for (int i = 0; i < PasswordThrottle.PER_NAME_AND_ADDRESS; i++) {
            assertEquals(401, signIn("guessed", "guess " + i));
        }
        assertEquals(429, signIn("GUESSED", PASSWORD));
        Client forging = nobody.with("X-Forwarded-For", "192.0.2.9").with("X-Forwarded-Trusted-Proxy", "true");
        assertEquals(
                429,
                forging.send("POST", "/api/session", Map.of("name", "guessed", "password", PASSWORD))
                        .status(),
                "no proxy is trusted");
        assertEquals(401, signIn("no such name", PASSWORD));
        installation.run("account", "reset", "guessed").expect(0);
        assertEquals(200, signIn("guessed", PASSWORD));
    }

    @Test
    void weakPasswordsAndTakenNamesAreRefused() {
        for (List<String> refused :
                List.of(List.of("new", "short"), List.of("new", "é".repeat(40)), List.of(" ADMIN", PASSWORD))) {
            Map<String, String> person = Map.of("name", refused.get(0), "role", "viewer", "password", refused.get(1));
            assertEquals(400, admin.send("POST", "/api/people", person).status(), refused::toString);
        }
    }

    @Test
    void aServerThatOthersCouldReachDoesNotStartWithoutAccounts() throws IOException {
        // The port is taken, so that nothing would listen even if the refusal were missing.
        try (Installation empty = new Installation()) {
            for (String option : List.of("--host=0.0.0.0", "--url=https://plans.example")) {
                assertThat(empty.run("serve", option, "--port=" + server.port()).expect(2))
                        .contains("bailiwick account add");
            }
        }
    }

    private static long add(String name, String role) {
        return admin.post("/api/people", Map.of("name", name, "role", role, "password", PASSWORD))
                .get("id")
                .asLong();
    }

    private static int signIn(String name, String password) {
        return nobody.send("POST", "/api/session", Map.of("name", name, "password", password))
                .status();
    }
}
