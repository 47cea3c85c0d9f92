package org.bailiwick.server.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.bailiwick.server.Api.each;
import static org.bailiwick.server.Api.get;
import static org.bailiwick.server.Api.halves;
import static org.bailiwick.server.Api.idOf;
import static org.bailiwick.server.Api.newMap;
import static org.bailiwick.server.Api.newPlan;
import static org.bailiwick.server.Api.post;
import static org.bailiwick.server.Api.run;
import static org.bailiwick.server.Api.send;
import static org.bailiwick.server.Api.settled;
import static org.bailiwick.server.Api.upload;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.bailiwick.model.Budget;
import org.bailiwick.server.Sql;
import org.bailiwick.server.runs.Trials.Attempt;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class RunApiTest {
    private static final String HALVES = "'problem': 'districts', 'parameters': {'count': 2, 'tolerance': 0}";

    /** No proof is in reach on a grid of side 30, so only a limit or a cancel ends this. */
    private static final String ENDLESS =
            "'problem': 'districts', 'parameters': {'count': 7, 'tolerance': 0.05, 'objective': 'cut-edges'}";

    @Inject
    DataSource database;

    @Inject
    Trials trials;

    @Inject
    Instances instances;

    @Inject
    HeldRuns held;

    @Test
    void aSolvedVersionKeepsNamesAndAnEditClaimsNoStatus() {
        String plan = halves(newMap(4));
        JsonNode run = run(
                plan, "{%s, 'timeLimit': 20, 'start': {'version': 1, 'moves': {'u0': null}, 'lock': ['u3']}}", HALVES);
        assertThat(run.get("state").asText()).as(run.toString()).isEqualTo("done");
        JsonNode solved = get(plan + "/versions/2");
        assertThat(each(solved.get("territories"), "name")).containsExactly("West", "East");
        assertThat(each(solved.get("territories"), "color"))
                .isEqualTo(each(get(plan + "/versions/1").get("territories"), "color"));
        assertThat(solved.get("lockedUnits")).hasToString("[3]");
        assertThat(solved.at("/solve/status")).isEqualTo(run.get("status"));

        post(plan + "/versions", "{'parent': 2, 'moves': {'u0': null}}").expect(201);
        JsonNode edited = get(plan + "/versions/3");
        assertThat(edited.get("solve").isNull()).isTrue();
        assertThat(edited.get("problem").asText()).isEqualTo("districts");
        post(plan + "/versions/3/rerun", "").expect(409);
        assertThat(get("/verification?plan=" + idOf(plan)).get("faults")).isEmpty();
    }

    @Test
    void cancellingKeepsTheBestPlanAndRunningAgainRepeatsIt() {
        String plan = newPlan(newMap(30));
        String run = "/runs/"
                + post(plan + "/runs", "{%s, 'timeLimit': 600}", ENDLESS)
                        .expect(202)
                        .get("id");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> get(run).get("progress")
                        .valueStream()
                        .anyMatch(point -> point.get("best").isNumber()));
        post(run + "/cancel", "").expect(200);
        JsonNode cancelled = settled(run);
        assertThat(cancelled.get("state").asText()).isEqualTo("cancelled");
        assertThat(cancelled.get("version").asInt()).isEqualTo(1);

        JsonNode again = settled(
                "/runs/" + post(plan + "/versions/1/rerun", "").expect(202).get("id"));
        assertThat(again.get("reproduced").asBoolean()).as(again.toString()).isTrue();
        assertThat(again.get("timeLimit").asDouble()).isGreaterThanOrEqualTo(60);
        assertThat(get(plan + "/diff?from=1&to=2").get("moved")).isEmpty();
    }

    @Test
    void manySeedsGiveOneVersionWhichIsTheBestOfThem() {
        String plan = newPlan(newMap(30));
        assertThat(run(plan, "{%s, 'steps': 2, 'seed': 5, 'seeds': 3}", ENDLESS)
                        .get("seedsDone")
                        .asInt())
                .isEqualTo(3);
        assertThat(get(plan + "/versions")).hasSize(1);
        double best = IntStream.of(5, 6, 7)
                .mapToObj(seed -> run(plan, "{%s, 'steps': 2, 'seed': %d}", ENDLESS, seed))
                .mapToDouble(single -> get(plan + "/versions/" + single.get("version"))
                        .at("/solve/objective")
                        .asDouble())
                .min()
                .orElseThrow();
        assertThat(get(plan + "/versions/1").at("/solve/objective").asDouble()).isEqualTo(best);
    }

    @Test
    void anImpossibleRunEndsWithItsReasonAndNoVersion() {
        String plan = newPlan(newMap(2));
        JsonNode run = run(plan, "{'problem': 'districts', 'parameters': {'count': 2, 'min': 25, 'max': 30}}");
        assertThat(run.get("state").asText()).isEqualTo("failed");
        assertThat(run.get("status").asText()).isEqualTo("infeasible");
        assertThat(run.get("reason").asText()).isNotBlank();
        assertThat(get(plan + "/versions")).isEmpty();
    }

    @Test
    void senselessAndExcessiveRunsAreRefusedBeforeTheyAreQueued() {
        String plan = newPlan(newMap(2));
        assertThat(post(plan + "/runs", "{'problem': 'chess'}").refusal(400)).contains("chess", "districts");
        assertThat(post(plan + "/runs", "{'problem': 'districts', 'parameters': {'count': 'many'}}")
                        .refusal(400))
                .contains("count");
        assertThat(post(plan + "/runs", "{%s, 'timeLimit': 1e9}", HALVES).refusal(400))
                .contains("at most");
        assertThat(post(plan + "/runs", "{%s, 'timeLimit': -1}", HALVES).refusal(400))
                .contains("timeLimit");
        assertThat(post(plan + "/runs", "{%s, 'seeds': 21}", HALVES).refusal(429))
                .contains("queue");
        assertThat(get("/runs?plan=" + idOf(plan))).isEmpty();
    }

    @Test
    void storedCentersAndCostsStandInForLists() {
        long dataset = newMap(2);
        String plan = newPlan(dataset);
        JsonNode set = upload(
                        "/datasets/" + dataset + "/center-sets/file", "depots.csv", "id,name\nu0,North\nu3,South\n")
                .expect(201);
        JsonNode costs = upload(
                        "/datasets/" + dataset + "/cost-tables",
                        "costs.csv",
                        "unit,center,cost\nu1,u0,1\nu1,u3,9\nu2,u0,8\nu2,u3,2\n")
                .expect(201);
        JsonNode run = run(
                plan,
                "{'problem': 'legal-partition', 'parameters': {'centers': {'centerSet': %s}, 'costs': {'costTable': %s}}}",
                set.get("id"),
                costs.get("id"));
        assertThat(run.get("state").asText()).as(run.toString()).isEqualTo("done");
        JsonNode version = get(plan + "/versions/1");
        assertThat(version.at("/solve/objective").asInt()).isEqualTo(3);
        assertThat(each(version.get("territories"), "name")).containsExactly("North", "South");

        send("DELETE", "/datasets/" + dataset + "/center-sets/" + set.get("id"), "")
                .expect(204);
        assertThat(settled("/runs/"
                                + post(plan + "/versions/1/rerun", "")
                                        .expect(202)
                                        .get("id"))
                        .get("reproduced")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aNetworkGetsPlacementsSitesAndAnalyses() {
        String links = "from,to,capacity,length\na,b,10G,4\nb,c,1G,4\nc,d,10G,4\n";
        String plan = newPlan(
                upload("/datasets", "links.csv", links).expect(201).get("id").asLong());
        run(plan, "{'problem': 'single-cover', 'parameters': {'demand': '1G'}}");
        run(plan, "{'problem': 'single-cover', 'parameters': {'demand': '5G'}}");
        JsonNode diff = get(plan + "/diff?from=1&to=2");
        assertThat(diff.get("sitesAdded").size() - diff.get("sitesRemoved").size())
                .isEqualTo(1);
        assertThat(get(plan + "/versions/2").get("findings")).isNotEmpty();
        assertThat(post(
                                plan + "/analyses",
                                "{'analysis': 'audit', 'start': {'version': 1}, 'parameters': {'demand': '5G'}}")
                        .expect(200)
                        .get("rows"))
                .isNotEmpty();

        run(plan, "{'problem': 'p-center', 'parameters': {'p': 1, 'model': 'A/V'}}");
        JsonNode site = get(plan + "/versions/3").at("/sites/0");
        assertThat(site.get("offset").asDouble()).isEqualTo(2);
        assertThat(site.get("at")).hasSize(2);
        assertThat(get("/verification?plan=" + idOf(plan)).get("faults")).isEmpty();
    }

    @Test
    void aTrialThatIsTakenOverYieldsExactlyOneVersion() {
        String plan = newPlan(newMap(2));
        Ticket ticket = unqueued(plan);
        Attempt lost = trials.begin(ticket).orElseThrow();
        Attempt latest = trials.begin(ticket).orElseThrow();
        Budget budget = Budget.ofSteps(2, 1);
        Outcome outcome = Outcome.of(instances.of(trials.runOf(latest)).solve(budget), budget);

        assertThat(trials.report(lost, List.of())).isFalse();
        trials.end(lost, outcome, List.of());
        assertThat(get(plan + "/versions")).isEmpty();
        trials.end(latest, outcome, List.of());
        trials.end(latest, outcome, List.of());
        assertThat(trials.begin(ticket)).isEmpty();
        assertThat(get(plan + "/versions")).hasSize(1);
    }

    @Test
    void aRunThatKeepsKillingItsWorkerFails() {
        JsonNode run = afterItsWorkerDied(3);
        assertThat(run.get("state").asText()).isEqualTo("failed");
        assertThat(run.get("reason").asText()).contains("3 times");
    }

    @Test
    void theJobOfADeadWorkerIsPickedUp() {
        assertThat(afterItsWorkerDied(2).get("version").asInt()).isEqualTo(1);
    }

    private JsonNode afterItsWorkerDied(int attempts) {
        Ticket ticket = unqueued(newPlan(newMap(2)));
        trials.begin(ticket);
        QuarkusTransaction.requiringNew().call(() -> {
            Sql.execute(database, """
                    INSERT INTO jobs (kind, subject, lane, author, created_at, task, attempts, wanted)
                    VALUES ('trial', '%1$s', 'LONG', 'tester', now(), '%1$s', %2$d, true);
                    INSERT INTO scheduled_tasks (task_name, task_instance, execution_time, picked, picked_by, last_heartbeat, version)
                    VALUES ('job', '%1$s', now(), true, 'dead', now() - interval '1 minute', 1)""".formatted(ticket.subject(), attempts));
            return ticket;
        });
        return settled("/runs/" + ticket.run());
    }

    private Ticket unqueued(String plan) {
        return held.submit(plan, "{" + HALVES + ", 'steps': 2}").get(0);
    }
}
