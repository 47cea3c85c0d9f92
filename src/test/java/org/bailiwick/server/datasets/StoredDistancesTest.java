package org.bailiwick.server.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bailiwick.server.Api.get;
import static org.bailiwick.server.Api.grid;
import static org.bailiwick.server.Api.idOf;
import static org.bailiwick.server.Api.newPlan;
import static org.bailiwick.server.Api.post;
import static org.bailiwick.server.Api.run;
import static org.bailiwick.server.Api.upload;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import javax.sql.DataSource;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.LengthUnit;
import org.bailiwick.model.Monitor;
import org.bailiwick.server.Sql;
import org.bailiwick.testing.Datasets;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class StoredDistancesTest {
    @Inject
    DataSource database;

    @Inject
    DatasetWriter writer;

    @Inject
    DatasetReader reader;

    /** Three units in a row, 1,000 metres apart. */
    private long storeRow(double length, LengthUnit unit) {
        Dataset row = Datasets.grid(3, 1, v -> 1);
        Dataset dataset = row.withEdges(row.edges().withLengths(new double[] {length, length}, unit));
        Shapes shapes = new Shapes(Collections.nCopies(3, Shapes.point(0, 0)), List.of(), false);
        return writer.store(
                new Imported(dataset, shapes, List.of(), ReadOptions.NONE, List.of()),
                "Row",
                "",
                "tester",
                Monitor.NONE);
    }

    private Edges storedEdges(long id, int revision) {
        return QuarkusTransaction.requiringNew()
                .call(() -> reader.revision(RevisionEntity.require(id, revision))
                        .dataset()
                        .edges());
    }

    private Edges withTheEndsJoined(long id) {
        post("/datasets/" + id + "/revisions", "{'parent': 1, 'addNeighbors': [['v0', 'v2']]}")
                .expect(201);
        return storedEdges(id, 2);
    }

    @Test
    void theUnitIsStoredRevisedAndCoveredByTheHash() throws SQLException {
        long id = storeRow(1.5, LengthUnit.KILOMETRES);
        Edges revised = withTheEndsJoined(id);
        assertThat(revised.lengthUnit()).isEqualTo(LengthUnit.KILOMETRES);
        assertThat(revised.lengths()).containsExactly(1.5, 1.5, 2);

        String verification = "/verification?plan=" + idOf(newPlan(id));
        assertThat(get(verification).get("faults")).isEmpty();
        Sql.tamper(database, "UPDATE revisions SET length_unit = 'MILES' WHERE dataset_id = " + id);
        JsonNode faults = get(verification).get("faults");
        Sql.tamper(database, "UPDATE revisions SET length_unit = 'KILOMETRES' WHERE dataset_id = " + id);
        assertThat(faults).isNotEmpty();
    }

    @Test
    void metresAreNotMixedIntoLengthsOfAnUnknownUnit() {
        assertThat(withTheEndsJoined(storeRow(1.5, LengthUnit.UNKNOWN)).lengths()[2])
                .isNaN();
    }

    @Test
    void aRevisionThatRecordsNoUnitIsInMetresOnlyIfItsLengthsWereMeasured() throws SQLException {
        assertThat(unitWithoutARecord(1000)).isEqualTo(LengthUnit.METRES);
        assertThat(unitWithoutARecord(1094)).isEqualTo(LengthUnit.UNKNOWN);
    }

    private LengthUnit unitWithoutARecord(double length) throws SQLException {
        long id = storeRow(length, LengthUnit.UNKNOWN);
        Sql.tamper(database, "UPDATE revisions SET length_unit = NULL WHERE dataset_id = " + id);
        LengthUnit unit = storedEdges(id, 1).lengthUnit();
        Sql.tamper(database, "UPDATE revisions SET length_unit = 'UNKNOWN' WHERE dataset_id = " + id);
        return unit;
    }

    @Test
    void aRunBuildsTheBridgeThatTheDatasetsPageProposes() {
        long id = upload("/datasets", "grid.geojson", grid(2))
                .expect(201)
                .get("id")
                .asLong();
        String revisions = "/datasets/" + id + "/revisions";
        post(revisions, "{'parent': 1, 'removeNeighbors': [['u0', 'u1'], ['u0', 'u2']]}")
                .expect(201);
        JsonNode proposed = get(revisions + "/2/bridges");
        assertThat(proposed.at("/0/metres").asDouble(-1)).isZero();

        String plan = newPlan(id);
        JsonNode ended = run(plan, "{'problem': 'districts', 'parameters': {'count': 1, 'bridgeIslands': true}}");
        JsonNode built = get(plan + "/versions/" + ended.get("version")).findValue("bridges");
        assertThat(built).hasSize(1);
        for (String field : List.of("from", "to", "metres")) {
            assertThat(built.get(0).get(field)).isEqualTo(proposed.get(0).get(field));
        }
    }
}
