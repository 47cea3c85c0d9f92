package org.bailiwick.server.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bailiwick.server.Api.each;
import static org.bailiwick.server.Api.get;
import static org.bailiwick.server.Api.halves;
import static org.bailiwick.server.Api.idOf;
import static org.bailiwick.server.Api.newMap;
import static org.bailiwick.server.Api.newPlan;
import static org.bailiwick.server.Api.post;
import static org.bailiwick.server.Api.send;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.bailiwick.model.Alternative;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Result;
import org.bailiwick.model.Territory;
import org.bailiwick.server.Sql;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.Test;

/** The results are made by hand, on a grid of side 4, so that nothing here depends on what the search finds. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class AlternativeApiTest {
    private static final List<Territory> SIDE_BY_SIDE = divided(unit -> unit % 4 < 2);
    private static final List<Territory> ONE_ABOVE_THE_OTHER = divided(unit -> unit < 8);
    private static final String TAKE = "{'parent': %d, 'run': %d, 'alternative': %d}";

    @Inject
    HeldRuns held;

    @Inject
    Trials trials;

    @Inject
    DataSource database;

    @Test
    void theWinningSeedsAlternativeBecomesAVersionThatClaimsNoProof() {
        String plan = newPlan(newMap(4));
        long run = finish(plan, solved(9, "The loser's."), solved(7, "Half of the people differ."));
        assertThat(each(get("/runs/" + run).get("alternatives"), "summary"))
                .containsExactly("Half of the people differ.");
        JsonNode shown = get("/runs/" + run + "/alternatives/1");
        assertThat(shown.get("objective").asInt()).isEqualTo(8);
        assertThat(shown.get("missesGoals").asBoolean()).isFalse();
        assertThat(shown.get("cutEdges").asInt()).isEqualTo(4);
        assertThat(shown.at("/territories/0/members")).hasToString("[0,1,2,3,4,5,6,7]");

        post(plan + "/versions/rules", "{'parent': 1, 'problem': ''}").expect(201);
        post(plan + "/versions/alternative", TAKE, 2, run, 1).expect(201);
        JsonNode taken = get(plan + "/versions/3");
        assertThat(taken.get("kind").asText()).isEqualTo("alternative");
        assertThat(taken.at("/source/version").asInt()).isEqualTo(1);
        assertThat(taken.get("solve").isNull()).isTrue();
        assertThat(taken.get("parameters")).isEqualTo(get("/runs/" + run).get("parameters"));
        assertThat(taken.at("/findings/0/text").asText()).contains("Alternative 1 of run " + run, "Half of the");
        for (String field : List.of("name", "color", "center", "members")) {
            assertThat(taken.get("territories").findValues(field))
                    .isEqualTo(shown.get("territories").findValues(field));
        }
        assertThat(each(get(plan + "/versions/3/assessment").get("verdicts"), "standing"))
                .containsOnly("kept");
        post(plan + "/versions/3/rerun", "").expect(409);
        assertThat(get("/verification?plan=" + idOf(plan)).get("faults")).isEmpty();
    }

    @Test
    void theNearestPlanOfAFailedRunIsMarkedAndJudged() {
        String plan = newPlan(newMap(4));
        post(plan + "/versions/rules", "{'parent': 0, 'limits': [{'score': 'cut-edges', 'max': 3}]}")
                .expect(201);
        Result nearest = Result.unknown("A goal is missed.")
                .alternatives(List.of(new Alternative(8, "It has 4 cut edges.", SIDE_BY_SIDE)))
                .build();
        long run = finish(plan, Result.unknown("Nothing was found.").build(), nearest);
        assertThat(get("/runs/" + run).get("reason").asText()).isEqualTo("A goal is missed.");
        assertThat(get("/runs/" + run + "/alternatives/1").get("missesGoals").asBoolean())
                .isTrue();

        post(plan + "/versions/alternative", TAKE, 1, run, 1).expect(201);
        assertThat(get(plan + "/versions/2").get("message").asText()).contains("missed its goals");
        assertThat(each(get(plan + "/versions/2/assessment").get("verdicts"), "standing"))
                .containsOnlyOnce("broken");
    }

    @Test
    void whatIsNotThereOrNotInTurnIsRefused() {
        String plan = newPlan(newMap(4));
        long run = finish(plan, solved(7, "Another."));
        String take = plan + "/versions/alternative";
        send("GET", "/runs/" + run + "/alternatives/2", "").expect(404);
        post(take, TAKE, 1, run, 0).expect(404);
        post(take, TAKE, 0, run, 1).expect(409);
        post(take, "{'parent': 1}").expect(400);
        assertThat(post(halves(newMap(4)) + "/versions/alternative", TAKE, 1, run, 1)
                        .refusal(400))
                .contains("another dataset");
        send("PATCH", plan, "{'archived': true}").expect(200);
        post(take, TAKE, 1, run, 1).expect(409);
        assertThatThrownBy(() -> Sql.execute(database, "DELETE FROM alternatives WHERE run_id = " + run))
                .hasMessageContaining("never change");
    }

    /** Ends a run with one seed for each result, and gives its id. */
    private long finish(String plan, Result... results) {
        List<Ticket> tickets = held.submit(
                plan, "{'problem': 'districts', 'parameters': {'count': 2}, 'seeds': %d}".formatted(results.length));
        for (int i = 0; i < results.length; i++) {
            trials.end(
                    trials.begin(tickets.get(i)).orElseThrow(),
                    Outcome.of(results[i], Budget.ofSteps(1, i + 1)),
                    List.of());
        }
        return tickets.get(0).run();
    }

    private static Result solved(double objective, String summary) {
        return Result.feasible(objective, "Inertia")
                .territories(SIDE_BY_SIDE)
                .alternatives(List.of(new Alternative(objective + 1, summary, ONE_ABOVE_THE_OTHER)))
                .build();
    }

    private static List<Territory> divided(IntPredicate inFirst) {
        return List.of(
                new Territory("A", 0, IntStream.range(0, 16).filter(inFirst).toArray()),
                new Territory(
                        "B", 15, IntStream.range(0, 16).filter(inFirst.negate()).toArray()));
    }
}
