package org.bailiwick.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bailiwick.testing.Installation.PASSWORD;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.bailiwick.server.database.Database;
import org.bailiwick.testing.Client;
import org.bailiwick.testing.ExternalDatabase;
import org.bailiwick.testing.Installation;
import org.junit.jupiter.api.Test;

/** Erasing, in a database whose user has no privilege beyond owning it. */
class ErasureIT {
    private static final String FILLED_TABLES = """
            SELECT string_agg(tablename, ' ' ORDER BY tablename) FROM pg_tables
            WHERE schemaname = current_schema()
              AND query_to_xml(format('SELECT 1 AS one FROM %I LIMIT 1', tablename), false, true, '')::text <> ''""";

    @Test
    void aDatasetTooLargeToLoadIsErasedAndNoRowOfAnyDatasetStays() throws IOException, SQLException {
        try (ExternalDatabase postgres = new ExternalDatabase();
                Installation office = new Installation().set("JAVA_TOOL_OPTIONS", "-Xmx300m")) {
            Database database = postgres.createFor(office);
            office.run(
                            "restore",
                            Release.backup(Release.FOLDER.resolve("0.1.0")).toString())
                    .expect(0);
            Client admin = office.serve().client().signIn("admin", PASSWORD);
            Work.addEditedNetwork(admin);
            long large = Work.newMap(admin, 2);
            ExternalDatabase.execute(database, """
                    ALTER TABLE vertices DISABLE TRIGGER never_changes;
                    UPDATE vertices SET name = repeat('x', 480000000) WHERE vertex = 0 AND dataset_id = %d;
                    ALTER TABLE vertices ENABLE TRIGGER never_changes""".formatted(large));
            Work.newMap(admin, 2);

            JsonNode before = admin.get("/api/verification");
            assertThat(before.get("faults"))
                    .singleElement()
                    .asString()
                    .contains("too large", "bailiwick erase " + large);
            assertThat(office.run("erase", String.valueOf(large)).expect(2))
                    .contains("Type the dataset's name", "nothing was erased");
            assertThat(office.run("erase", String.valueOf(large), "--name", "grid")
                            .expect(0))
                    .contains("Erased dataset " + large);
            JsonNode after = admin.get("/api/verification");
            assertThat(after.get("faults")).isEmpty();
            assertEquals(before.get("versions"), after.get("versions"));

            for (String list : List.of("/api/datasets", "/api/datasets?archived=true")) {
                admin.get(list)
                        .forEach(dataset -> admin.post(
                                "/api/erasures", Map.of("dataset", dataset.get("id"), "name", dataset.get("name"))));
            }
            assertEquals("admin", admin.get("/api/erasures").at("/0/author").asText());
            try (Connection connection = database.connect();
                    Statement statement = connection.createStatement();
                    ResultSet filled = statement.executeQuery(FILLED_TABLES)) {
                filled.next();
                assertEquals("accounts credentials erasures examples flyway_schema_history", filled.getString(1));
            }
        }
    }
}
