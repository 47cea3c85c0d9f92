package org.bailiwick.server.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bailiwick.server.Api.get;
import static org.bailiwick.server.Api.newMap;
import static org.bailiwick.server.Api.post;
import static org.bailiwick.server.Api.upload;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.bailiwick.model.Footprints;
import org.bailiwick.server.http.Json;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.Test;

/** The entities read the same rows as COPY writes and reads. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class EntitiesTest {
    @Inject
    Revisions revisions;

    @Test
    void aUnitHasThePositionAndTheAreaOfTheDataset() {
        long id = newMap(2);
        Revision revision = revisions.get(id, 1);
        Footprints at = revision.dataset().footprints();

        UnitEntity unit =
                QuarkusTransaction.requiringNew().call(() -> UnitEntity.findById(new VertexEntity.Key(id, 3)));

        assertThat(new double[] {unit.lon, unit.lat, unit.x, unit.y, unit.area, unit.perimeter})
                .containsExactly(
                        revision.anchors().lon()[3],
                        revision.anchors().lat()[3],
                        at.x()[3],
                        at.y()[3],
                        at.area()[3],
                        at.perimeter()[3]);
    }

    @Test
    void aLinkLeadsToItsComputers() {
        long id = upload("/datasets", "links.csv", "from,to,capacity\na,b,1G\nb,c,10G\n")
                .expect(201)
                .get("id")
                .asLong();

        QuarkusTransaction.requiringNew().run(() -> {
            LinkEntity link = LinkEntity.<LinkEntity>find("datasetId = ?1 and target.code = 'c'", id)
                    .singleResult();
            assertThat(link.capacity).isEqualTo(10_000_000_000L);
            assertThat(link.source.code).isEqualTo("b");
            assertThat(link.source.neighbors(1)).containsExactly(0, 2);
            assertThat(ComputerEntity.count("datasetId", id)).isEqualTo(3);
        });
    }

    @Test
    void everyUnitsDetailAgreesWithItsRevisionInMemory() {
        long id = newMap(3);
        String path = "/datasets/" + id + "/revisions";
        post(path, "{'parent': 1, 'addNeighbors': [['u0', 'u8']], 'removeNeighbors': [['u1', 'u0']]}")
                .expect(201);
        post(path, "{'parent': 2, 'addNeighbors': [['u0', 'u1']], 'removeNeighbors': [['u8', 'u0'], ['u4', 'u5']]}")
                .expect(201);

        assertThat(get(path + "/2/units/0").get("neighbors")).hasToString("[3,8]");
        for (int number = 1; number <= 3; number++) {
            for (int unit = 0; unit < 9; unit++) {
                UnitDetail expected =
                        UnitDetail.of(unit, revisions.get(id, number).dataset(), revisions.shapes(id, number));
                assertThat(get(path + "/" + number + "/units/" + unit)).hasToString(Json.write(expected));
            }
        }
    }
}
