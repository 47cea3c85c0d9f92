package org.bailiwick.problem.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.testing.AwkwardRequests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whenever a run is stopped, it ends with a checked plan, a proof or {@code unknown}, and claims nothing false. */
class CancellingTest {
    private static final int SIZE = 64;

    static List<String> requests() {
        return AwkwardRequests.all();
    }

    @Test
    void everyProblemIsTried() {
        assertThat(requests().stream().map(AwkwardRequests::problem))
                .containsAll(Catalogue.all().stream()
                        .map(problem -> problem.description().name())
                        .toList());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("requests")
    void runsThatAreStoppedAtDifferentMomentsAreCheckedAndAgree(String request) {
        for (String shape : AwkwardRequests.SHAPES) {
            Dataset dataset = AwkwardRequests.dataset(shape, SIZE);
            agree(Catalogue.named(AwkwardRequests.problem(request)), request, dataset, shape);
        }
    }

    private static <P extends Record> void agree(Problem<P> problem, String text, Dataset dataset, String shape) {
        P parameters = ParameterBinder.bind(problem.parameterType(), AwkwardRequests.parameters(text, dataset));
        Request<P> request = new Request<>(dataset, parameters, List.of());
        Instance<P> instance = new Instance<>(problem, request);
        List<Result> results = new ArrayList<>();
        for (Budget budget : List.of(overdue(), cancelledAtReport(0), cancelledAtReport(1), cancelledAtReport(2))) {
            results.add(instance.solve(budget));
        }
        double sign = instance.maximizes() ? -1 : 1;
        for (Result result : results) {
            if (result.status().hasPlan()) {
                assertThat(problem.check(request, result)).as(shape).isEmpty();
                double objective = result.objective().orElseThrow();
                assertThat(results).as(shape).noneMatch(other -> other.status() == Status.INFEASIBLE);
                assertThat(results.stream().flatMapToDouble(other -> other.bound().stream()))
                        .as(shape)
                        .allMatch(bound -> sign * (bound - objective) <= 1e-7 * Math.abs(objective));
            } else {
                assertThat(result.reason()).as(shape).isNotBlank().doesNotContain("fault of Bailiwick");
                assertThat(result.territories()).as(shape).isEmpty();
            }
        }
    }

    /** Its limit passed so long ago that not even what completes a plan may run. */
    private static Budget overdue() {
        Budget budget = Budget.ofSeconds(1, 1);
        budget.setAside(60);
        return budget;
    }

    /** Report 0 stands for a cancellation before the start. */
    private static Budget cancelledAtReport(int report) {
        AtomicReference<Budget> budget = new AtomicReference<>();
        AtomicInteger reports = new AtomicInteger();
        budget.set(new Budget(1, Double.POSITIVE_INFINITY, 2, progress -> {
            if (reports.incrementAndGet() == report) {
                budget.get().cancel();
            }
        }));
        if (report == 0) {
            budget.get().cancel();
        }
        return budget.get();
    }
}
