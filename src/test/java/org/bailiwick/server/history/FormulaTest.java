package org.bailiwick.server.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bailiwick.server.Api.halves;
import static org.bailiwick.server.Api.idOf;
import static org.bailiwick.server.Api.newMap;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.bailiwick.server.Sql;
import org.bailiwick.server.plans.Scorecard;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class FormulaTest {
    @Inject
    DataSource database;

    @Inject
    Verifier verifier;

    @Test
    void scoresThatAnEarlierFormulaGaveAreNoDamage() throws SQLException {
        long plan = idOf(halves(newMap(4)));
        Sql.tamper(database, "UPDATE versions SET cut_edges = 5 WHERE plan_id = " + plan);

        assertThat(verifier.verify(plan).faults()).singleElement().asString().contains("stored scores");
        assertThat(verifier.verify(plan, Scorecard.FORMULA + 1).faults()).isEmpty();
        Sql.tamper(database, "UPDATE versions SET cut_edges = 4, formula = formula + 1 WHERE plan_id = " + plan);
        assertThat(verifier.verify(plan).faults()).singleElement().asString().contains("does not exist");
        Sql.tamper(database, "UPDATE versions SET formula = formula - 1 WHERE plan_id = " + plan);
    }
}
