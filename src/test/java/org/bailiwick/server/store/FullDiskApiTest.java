package org.bailiwick.server.store;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.bailiwick.server.Api;
import org.bailiwick.server.Sql;
import org.bailiwick.server.http.ProblemDetails;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class FullDiskApiTest {
    @Inject
    DataSource database;

    @Test
    void theDatabasesFullDiskIsNamedAndNothingIsHalfStored() throws SQLException {
        long datasets = Sql.count(database, "datasets");
        Sql.execute(database, """
                CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS
                    $$ BEGIN RAISE EXCEPTION 'could not extend file' USING ERRCODE = 'disk_full'; END $$;
                CREATE TRIGGER no_room BEFORE INSERT ON edges FOR EACH ROW EXECUTE FUNCTION no_room()""");
        try {
            assertThat(Api.upload("/datasets", "grid.geojson", Api.grid(2)).refusal(507))
                    .contains("database's disk is full");
        } finally {
            Sql.execute(database, "DROP FUNCTION no_room CASCADE");
        }
        assertThat(Sql.count(database, "datasets")).isEqualTo(datasets);
        assertThat(given().get("/q/health/ready")
                        .then()
                        .statusCode(200)
                        .extract()
                        .asString())
                .contains("Its disk was full at");
    }

    @Test
    void aWriteThatFindsNoRoomIsNamed() {
        ProblemDetails answer = ProblemDetails.of(new UncheckedIOException(new IOException("No space left on device")));
        assertThat(answer.status()).isEqualTo(507);
        assertThat(answer.detail()).contains("server's disk is full");
        assertThat(DiskSpace.explain(new IOException("Permission denied"))).isEmpty();
    }
}
