package org.bailiwick.server.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bailiwick.server.Api.each;
import static org.bailiwick.server.Api.get;
import static org.bailiwick.server.Api.halves;
import static org.bailiwick.server.Api.idOf;
import static org.bailiwick.server.Api.newMap;
import static org.bailiwick.server.Api.newPlan;
import static org.bailiwick.server.Api.post;
import static org.bailiwick.server.Api.run;
import static org.bailiwick.server.Api.settled;
import static org.bailiwick.server.Api.upload;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.bailiwick.model.Budget;
import org.bailiwick.server.runs.Trials.Attempt;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.Test;

/** What a run takes from the store beside its parameters: the plan's limits, and the plan that it nests in. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class RunRulesApiTest {
    private static final String HALVES =
            "{'problem': 'districts', 'parameters': {'count': 2, 'tolerance': 0}, 'steps': 4}";
    private static final String FEW_CUTS = "{'score': 'cut-edges', 'max': 6}";
    private static final String ROUND = "{'score': 'reock', 'min': 0.1}";

    @Inject
    HeldRuns held;

    @Inject
    Trials trials;

    @Inject
    Instances instances;

    @Test
    void aRunAndItsRepetitionKeepTheLimitsOfTheTimeOfQueueing() {
        String plan = limited(newPlan(newMap(4)), 0, FEW_CUTS);
        assertThat(post(plan + "/runs/limits", HALVES).expect(200).get("onScores"))
                .hasToString("[\"Cut edges: at most 6.\"]");
        Ticket ticket = held.submit(plan, HALVES).get(0);
        limited(plan, 1, ROUND);

        Attempt attempt = trials.begin(ticket).orElseThrow();
        Budget budget = Budget.ofSteps(4, 1);
        trials.end(attempt, Outcome.of(instances.of(trials.runOf(attempt)).solve(budget), budget), List.of());
        assertThat(each(get("/runs/" + ticket.run()).get("limits"), "score")).containsExactly("cut-edges");
        assertThat(each(get(plan + "/versions/3").get("limits"), "score")).containsExactly("reock", "cut-edges");

        JsonNode again = settled(
                "/runs/" + post(plan + "/versions/3/rerun", "").expect(202).get("id"));
        assertThat(each(again.get("limits"), "score")).containsExactly("cut-edges");
        assertThat(again.get("reproduced").asBoolean()).isTrue();
        assertThat(again.get("searchChanged").asBoolean()).isFalse();
    }

    @Test
    void aProofOutlastsMoreLimitsButNotFewer() {
        String plan = limited(newPlan(newMap(4)), 0, ROUND);
        assertThat(run(plan, HALVES).get("version").asInt()).isEqualTo(2);
        limited(plan, 2, ROUND + "," + FEW_CUTS);
        limited(plan, 3, ROUND);
        assertThat(get(plan + "/versions/4").get("solve"))
                .isEqualTo(get(plan + "/versions/2").get("solve"));
        limited(plan, 4, "");
        assertThat(get(plan + "/versions/5").get("solve").isNull()).isTrue();
    }

    @Test
    void aLimitThatCannotBeKeptIsRefusedByNameButBindsNoOtherProblem() {
        String graph = """
                {"nodes": [{"id": "a", "population": 5}, {"id": "b", "population": 5}],
                 "adjacency": [[{"id": "b"}], [{"id": "a"}]]}""";
        String plan = newPlan(
                upload("/datasets", "map.json", graph).expect(201).get("id").asLong());
        limited(plan, 0, ROUND);
        String cuts = "{'problem': 'districts', 'parameters': {'count': 2, 'objective': 'cut-edges'}}";
        assertThat(post(plan + "/runs", cuts).refusal(400)).contains("reock");
        assertThat(get("/runs?plan=" + idOf(plan))).isEmpty();

        JsonNode centers =
                run(limited(newPlan(newMap(2)), 0, FEW_CUTS), "{'problem': 'p-center', 'parameters': {'p': 1}}");
        assertThat(centers.get("state").asText()).isEqualTo("done");
        assertThat(centers.get("limits")).isEmpty();
    }

    @Test
    void aStoredVersionStandsForThePlanToNestIn() {
        long dataset = newMap(4);
        String house = newPlan(dataset);
        String nested = "{'problem': 'districts', 'parameters': {'count': 4, 'nestInPlan': %s}, 'steps': 4}";
        String senate = "{'plan': %d, 'version': 1}".formatted(idOf(halves(dataset)));
        assertThat(run(house, nested, senate).get("state").asText()).isEqualTo("done");
        assertThat(get(house + "/versions/1")
                        .at("/parameters/nestInPlan/version")
                        .asInt())
                .isEqualTo(1);
        assertThat(each(get(house + "/versions/1/assessment").get("verdicts"), "standing"))
                .containsOnly("kept");

        String elsewhere = "{'plan': %d, 'version': 1}".formatted(idOf(halves(newMap(4))));
        assertThat(post(house + "/runs", nested, elsewhere).refusal(400)).contains("another dataset");
        assertThat(post(house + "/runs", nested, "{'plan': 1}").refusal(400)).contains("version");
        post(house + "/runs", nested, senate.replace("1}", "9}")).expect(404);
    }

    private static String limited(String plan, int parent, String limits) {
        post(plan + "/versions/rules", "{'parent': %d, 'limits': [%s]}", parent, limits)
                .expect(201);
        return plan;
    }
}
