package org.bailiwick.problem.replicas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Client;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.problem.catalogue.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replicas under failures and simultaneous reads, against the definitions in {@link PlainSurvival}. */
class SurvivalPropertiesTest {
    private static Result solve(PlainSurvival plain) {
        return Instance.of(Catalogue.named(plain.problem()), plain.dataset(), plain.parameters(), List.of())
                .solve(ReplicaCases.ample());
    }

    private static Set<Integer> hosts(Result result) {
        return result.territories().stream().map(Territory::center).collect(Collectors.toSet());
    }

    private static <P extends Record> Request<P> request(Problem<P> problem, PlainSurvival plain, Set<Integer> hosts) {
        return new Request<>(
                plain.dataset(),
                ParameterBinder.bind(problem.parameterType(), plain.parameters()),
                hosts.stream()
                        .map(v -> new Territory("v" + v, v, new int[] {v}))
                        .toList());
    }

    private static <P extends Record> boolean judgeAccepts(
            Problem<P> problem, PlainSurvival plain, Set<Integer> hosts) {
        return problem.judge(request(problem, plain, hosts), List.of(), ReplicaCases.ample()).stream()
                .allMatch(Verdict::stands);
    }

    @ParameterizedTest(name = "all at once: {0}")
    @ValueSource(booleans = {false, true})
    void smallRequestsGetTheOptimumOrACertifiedRefusal(boolean atOnce) {
        Set<Status> seen = new HashSet<>();
        for (long seed = 0; seed < 200; seed++) {
            PlainSurvival plain = new PlainSurvival(seed, 4 + (int) (seed % 5), atOnce);
            long optimum = plain.optimum();
            Result result = solve(plain);
            assertThat(result.status()).as("seed %d", seed).isEqualTo(optimum < 0 ? Status.INFEASIBLE : Status.OPTIMAL);
            assertThat(result.objective().orElse(-1)).as("seed %d", seed).isEqualTo(optimum);
            assertThat(optimum < 0 ? result.certificate().isPresent() : plain.isValid(hosts(result)))
                    .as("seed %d", seed)
                    .isTrue();
            seen.add(result.status());
        }
        assertThat(seen).hasSize(2);
    }

    /** At this size, readers lean on their neighbors' flows and most failures are passed over. */
    @ParameterizedTest(name = "all at once: {0}")
    @ValueSource(booleans = {false, true})
    void largerPlacementsAreValidAndTheJudgeAgreesOnTheirEdits(boolean atOnce) {
        Set<Boolean> outcomes = new HashSet<>();
        for (long seed = 0; seed < 25; seed++) {
            PlainSurvival plain = new PlainSurvival(seed, 22, atOnce);
            Result result = solve(plain);
            assertThat(plain.isValid(result.status().hasPlan() ? hosts(result) : plain.everywhere()))
                    .as("seed %d", seed)
                    .isEqualTo(result.status().hasPlan());
            SplittableRandom random = new SplittableRandom(seed);
            for (int edit = 0; edit < 4 && result.status().hasPlan(); edit++) {
                Set<Integer> edited = new HashSet<>(hosts(result));
                edited.remove(List.copyOf(edited).get(random.nextInt(edited.size())));
                random.ints(edit, 0, plain.size).forEach(edited::add);
                boolean valid = plain.isValid(edited);
                assertThat(judgeAccepts(Catalogue.named(plain.problem()), plain, edited))
                        .as("seed %d: %s", seed, edited)
                        .isEqualTo(valid);
                assertThat(!valid || plain.cost(edited) >= result.bound().orElseThrow())
                        .isTrue();
                outcomes.add(valid);
            }
        }
        assertThat(outcomes).hasSize(2);
    }

    @ParameterizedTest(name = "all at once: {0}")
    @ValueSource(booleans = {false, true})
    void theCheckerRefusesAPlacementThatMissesAFailure(boolean atOnce) {
        int refused = 0;
        for (long seed = 0; seed < 80; seed++) {
            PlainSurvival plain = new PlainSurvival(seed, 9, atOnce);
            Result careless = Instance.of(
                            Catalogue.named(plain.problem()),
                            plain.dataset(),
                            plain.parameters().put("survive", "none"),
                            List.of())
                    .solve(Budget.ofSteps(2, 1));
            if (careless.status().hasPlan()) {
                boolean valid = plain.isValid(hosts(careless));
                assertThat(faults(Catalogue.named(plain.problem()), plain, careless)
                                .isEmpty())
                        .as("seed %d", seed)
                        .isEqualTo(valid);
                refused += valid ? 0 : 1;
            }
        }
        assertThat(refused).isGreaterThan(10);
    }

    private static <P extends Record> List<String> faults(Problem<P> problem, PlainSurvival plain, Result result) {
        return problem.check(request(problem, plain, Set.of()), result);
    }

    @Test
    void aReplicaAndItsFallbacksServeTheirClientWheneverThePlacementDoes() {
        ResilientCoverProblem problem = new ResilientCoverProblem();
        int fallbacks = 0;
        for (long seed = 0; seed < 60; seed++) {
            PlainSurvival plain = new PlainSurvival(seed, 10, false);
            Result result = solve(plain);
            Set<Integer> hosts = hosts(result);
            for (Client client : hosts.isEmpty()
                    ? List.<Client>of()
                    : problem.clients(request(problem, plain, hosts), ReplicaCases.ample())) {
                List<Integer> listed =
                        new ArrayList<>(IntStream.of(client.fallbacks()).boxed().toList());
                listed.add(client.replica());
                fallbacks += client.fallbacks().length;
                for (PlainSurvival.Down down : plain.failures()) {
                    assertThat(plain.readsAlone(client.computer(), listed, down))
                            .as("seed %d", seed)
                            .isEqualTo(plain.readsAlone(client.computer(), hosts, down));
                }
            }
        }
        assertThat(fallbacks).isGreaterThan(50);
    }
}
