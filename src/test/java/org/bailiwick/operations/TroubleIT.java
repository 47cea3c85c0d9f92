package org.bailiwick.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.bailiwick.testing.Installation.PASSWORD;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.server.Api;
import org.bailiwick.server.database.Database;
import org.bailiwick.testing.Client;
import org.bailiwick.testing.ExternalDatabase;
import org.bailiwick.testing.Installation;
import org.bailiwick.testing.Installation.Command;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A server behind a proxy, with a database that hangs, clients that misbehave, and a disk that is full. */
class TroubleIT {
    private static ExternalDatabase postgres;
    private static Database database;
    private static Relay relay;
    private static Installation office;
    private static Command server;
    private static Client admin;

    @BeforeAll
    static void serve() throws IOException, SQLException {
        postgres = new ExternalDatabase();
        office = new Installation();
        database = postgres.createFor(office);
        int port = URI.create(database.url().substring("jdbc:".length())).getPort();
        relay = new Relay(port);
        office.set("BAILIWICK_DATABASE", database.url().replace(":" + port, ":" + relay.port()))
                .set("BAILIWICK_SILENCE_SECONDS", "4")
                .set("QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING", "true")
                .set("QUARKUS_HTTP_PROXY_TRUSTED_PROXIES", "127.0.0.1")
                .addAdmin();
        server = office.serve();
        admin = server.client().signIn("admin", PASSWORD);
    }

    @AfterAll
    static void stop() throws IOException {
        office.close();
        relay.close();
        postgres.close();
    }

    @Test
    void aFrozenDatabaseGives503UntilItIsBack() {
        admin.get("/api/plans");
        relay.freeze(true);
        try {
            assertEquals(503, admin.fetch("/api/plans").status());
            assertEquals(503, admin.fetch("/api/plans").status());
            assertEquals(503, admin.fetch("/q/health/ready").status());
        } finally {
            relay.freeze(false);
        }
        await().atMost(Installation.PATIENCE)
                .until(() -> admin.fetch("/api/plans").status() == 200);
    }

    @Test
    void storingADatasetMayOutlastTheSilence() throws SQLException {
        ExternalDatabase.execute(database, """
                CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM pg_sleep(6); RETURN NULL; END $$;
                CREATE TRIGGER dawdle AFTER INSERT ON vertices EXECUTE FUNCTION dawdle()""");
        try {
            assertEquals(
                    201,
                    admin.upload("/api/datasets", "grid.geojson", Api.grid(2)).status());
        } finally {
            ExternalDatabase.execute(database, "DROP FUNCTION dawdle CASCADE");
        }
    }

    @Test
    void aClientCannotChooseTheAddressThatIsThrottled() {
        List<Integer> answers = IntStream.range(0, 6)
                .mapToObj(i -> guess("192.0.2." + i + ", 198.51.100.7"))
                .toList();
        assertThat(answers).containsExactly(401, 401, 401, 401, 401, 429);
        assertEquals(401, guess("198.51.100.7, 198.51.100.8"));
    }

    @Test
    void refusedUploadsAreLoggedWithTheirSender() {
        Client proxied = admin.with("X-Forwarded-For", "192.0.2.1, 198.51.100.9");
        assertEquals(
                400,
                proxied.upload("/api/datasets", "broken.geojson", "{\"type\":").status());
        assertEquals(
                202,
                proxied.upload("/api/imports", "later.geojson", "{\"type\":").status());
        assertEquals(
                401, server.client().upload("/api/datasets", "a.geojson", "{}").status());
        await().atMost(Installation.PATIENCE).until(() -> server.output().contains("(later.geojson)"));
        assertThat(server.output())
                .containsPattern("upload from admin at 198.51.100.9 .*/api/datasets\\) with 400: .*broken.geojson")
                .contains("upload from admin at 198.51.100.9 (later.geojson) with 400")
                .containsPattern("upload from someone not signed in at 127.0.0.1 .* with 401");
    }

    @Test
    void aFullDiskIsNamedAndNobodyElseCanWriteThePrograms() throws IOException {
        try (Installation full = new Installation().set("BAILIWICK_DISK_RESERVE_MB", "1000000000")) {
            Path bin = Files.createDirectories(full.data().resolve("bin"));
            Files.setPosixFilePermissions(bin, PosixFilePermissions.fromString("rwxrwxrwx"));
            Client client = full.serve().client();

            Client.Reply refused = client.upload("/api/datasets", "a.geojson", Api.grid(2));
            assertEquals(507, refused.status());
            assertThat(refused.text()).contains("disk is too full");
            Client.Reply ready = client.fetch("/q/health/ready");
            assertEquals(503, ready.status());
            assertThat(ready.text()).contains("The disk of the data folder is full");
            assertThat(client.get("/api/datasets")).isEmpty();
            for (Path folder : List.of(bin, bin.resolve("unpacked"))) {
                assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)));
            }
        }
    }

    private static int guess(String forwardedFor) {
        return server.client()
                .with("X-Forwarded-For", forwardedFor)
                .send("POST", "/api/session", Map.of("name", "admin", "password", "a guess"))
                .status();
    }
}
