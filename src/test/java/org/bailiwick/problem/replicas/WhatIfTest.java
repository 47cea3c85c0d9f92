package org.bailiwick.problem.replicas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bailiwick.problem.replicas.ReplicaCases.ample;
import static org.bailiwick.problem.replicas.ReplicaCases.dataset;
import static org.bailiwick.problem.replicas.ReplicaCases.instance;
import static org.bailiwick.problem.replicas.ReplicaCases.numbers;
import static org.bailiwick.problem.replicas.ReplicaCases.parameters;
import static org.bailiwick.problem.replicas.ReplicaCases.twoTriangles;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Report;
import org.bailiwick.model.Result;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Instance;
import org.bailiwick.solver.replicas.PlainFlows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatIfTest {
    private static List<String> lines(Report report) {
        return report.rows().stream()
                .map(row -> row.cells().stream().map(Report.Cell::text).collect(Collectors.joining(" | ")))
                .toList();
    }

    @ParameterizedTest(name = "combined {0}, seed {1}")
    @CsvSource({"false,1", "false,2", "true,1", "true,2"})
    void theCurveGivesWhatSolvingEachDemandGives(boolean combined, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int round = 0; round < 8; round++) {
            Dataset dataset = dataset(PlainFlows.random(1 + random.nextInt(9), random));
            Report curve =
                    instance(combined, dataset, parameters().put("demand", 1)).analyze("curve", ample());
            for (int demand = 1; demand < 90; demand++) {
                int asked = demand;
                Report.Row step = curve.rows().stream()
                        .filter(row -> Objects.requireNonNull(row.cells().get(0).number()) <= asked)
                        .reduce((earlier, later) -> later)
                        .orElseThrow();
                Result solved = instance(combined, dataset, parameters().put("demand", demand))
                        .solve(ample());
                assertThat(step.cells().get(2).number())
                        .isEqualTo(solved.objective().orElseThrow());
            }
        }
    }

    @Test
    void theAuditOfTheExistingReplicasNamesWhoIsShortWorstFirst() {
        Dataset dataset = twoTriangles(numbers("existing", 1, 0, 0, 0, 0, 0), numbers("demand", 9, 20, 9, 3, 5, 9));
        Report audit = instance(false, dataset, parameters()).analyze("audit", ample());
        assertThat(audit.summary()).isEqualTo("With 1 replica, 2 of 6 computers are short of bandwidth.");
        assertThat(lines(audit))
                .containsExactly(
                        "v5 | 9 bit/s | 3 bit/s | 6 bit/s | Add a replica or capacity",
                        "v4 | 5 bit/s | 3 bit/s | 2 bit/s | Add a replica or capacity");
    }

    @Test
    void theAuditOfAPlanFollowsItsAssignments() {
        Territory[] plan = {new Territory("a", 0, new int[] {0, 1, 2, 3}), new Territory("b", 4, new int[] {4})};
        Report audit = instance(
                        false, twoTriangles(), parameters().put("demand", 5).put("maxSize", 3), plan)
                .analyze("audit", ample());
        assertThat(lines(audit)).containsExactly("v3 | 5 bit/s | 3 bit/s | 2 bit/s | Read from another replica");
        assertThat(audit.summary()).endsWith("Too many computers read from v0.");
        assertThat(instance(true, twoTriangles(), parameters().put("demand", 5), plan)
                        .analyze("audit", ample())
                        .rows())
                .isEmpty();
    }

    @Test
    void anAuditNeedsReplicas() {
        assertThatThrownBy(() -> instance(false, twoTriangles(), parameters().put("demand", 5))
                        .analyze("audit", ample()))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void failuresNameTheHostsAndLinksThatMatter() {
        Dataset dataset = twoTriangles(numbers("existing", 1, 0, 0, 0, 0, 0), numbers("demand", 1, 15, 1, 1, 1, 0));
        Instance<ReplicaParameters> instance = instance(false, dataset, parameters());
        assertThat(lines(instance.analyze("failures", ample())))
                .containsExactlyInAnyOrder(
                        "Host v0 | 4 | 15 bit/s | v1, v2, v3 and v4",
                        "Link v2–v3 | 2 | 1 bit/s | v3 and v4",
                        "Link v0–v1 | 1 | 5 bit/s | v1",
                        "Link v1–v2 | 1 | 5 bit/s | v1",
                        "Link v2–v0 | 1 | 5 bit/s | v1");
        assertThat(instance.analyze("failures", Budget.ofSteps(2, 1)).summary()).contains("6 untried");
    }
}
