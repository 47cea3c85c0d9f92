package org.bailiwick.problem.centers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.problem.Problem;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;

/** Every checker must reject a plan that was spoiled in one way. */
class CheckersTest {
    private static final Dataset PATH = Cases.path(2, 2, 2, 2);
    private static final Dataset STAR = Cases.network(Datasets.graph(4, 0, 1, 0, 2, 0, 3), new double[] {2, 2, 2});

    @Test
    void pCenter() {
        PCenterProblem problem = new PCenterProblem();
        assertThat(faults(problem, PATH, plan(4, at(2)), "p", 1)).isEmpty();
        assertThat(faults(problem, PATH, plan(4, at(1)), "p", 1)).contains("objective");
        assertThat(faults(problem, PATH, plan(2, at(1), at(3)), "p", 1)).contains("too many");
        assertThat(faults(problem, PATH, plan(4, at(2)), "p", 1, "forbidden", 1))
                .contains("no site may stand");
        assertThat(faults(problem, PATH, plan(5, new Site.OnEdge(1, 1)), "p", 1))
                .contains("no site may stand");
        assertThat(faults(problem, PATH, plan(4, at(2)).bound(5), "p", 1)).contains("bound");
        assertThat(faults(problem, Cases.path(6), plan(0, at(0), at(1)), "p", 2, "model", "V/A"))
                .contains("3.0");
        assertThat(faults(problem, Datasets.grid(3, 1, v -> 1), plan(1000, at(0)), "p", 1, "distance", "straight"))
                .contains("2000");
    }

    @Test
    void covering() {
        CoveringProblem problem = new CoveringProblem();
        assertThat(faults(problem, PATH, plan(2, at(1), at(3)), "radius", 2)).isEmpty();
        assertThat(faults(problem, PATH, plan(1, at(1)), "radius", 2)).contains("from a site");
        assertThat(faults(problem, PATH, plan(2, at(1), at(3)), "radius", 2, "cost", 4))
                .contains("objective");
    }

    @Test
    void constrainedCovering() {
        ConstrainedCoveringProblem problem = new ConstrainedCoveringProblem();
        assertThat(faults(problem, PATH, plan(2, at(1), at(2)), "radius", 4)).isEmpty();
        assertThat(faults(problem, PATH, plan(1, at(2)), "radius", 4)).isEqualTo("not covered: v2");
    }

    @Test
    void extensiveFacility() {
        ExtensiveFacilityProblem problem = new ExtensiveFacilityProblem();
        Result.Builder middle = plan(3).spans(List.of(new Span(1, 1, 2, 0), new Span(2, 0, 1, 0)));
        assertThat(faults(problem, PATH, middle, "maxLength", 2)).isEmpty();
        assertThat(faults(problem, PATH, middle, "maxLength", 1)).contains("too long");
        assertThat(faults(problem, PATH, middle, "maxLength", 2, "discrete", true))
                .contains("inside an edge");
        Result.Builder apart = plan(2).spans(List.of(new Span(0, 0, 2, 0), new Span(3, 0, 2, 0)));
        assertThat(faults(problem, PATH, apart, "maxLength", 4)).contains("one piece");
        Result.Builder whole = plan(0).spans(List.of(new Span(0, 0, 2, 0), new Span(1, 0, 2, 0), new Span(2, 0, 2, 0)));
        assertThat(faults(problem, STAR, whole, "maxLength", 6, "shape", "subtree"))
                .isEmpty();
        assertThat(faults(problem, STAR, whole, "maxLength", 6, "shape", "path"))
                .contains("branches");
        assertThat(faults(problem, PATH, plan(0).spans(List.of(new Span(0, 0, 9, 0))), "maxLength", 9))
                .contains("leaves");
    }

    @Test
    void edgePartition() {
        EdgePartitionProblem problem = new EdgePartitionProblem();
        Site cut = new Site.OnEdge(0, 0);
        List<Span> right = List.of(new Span(0, 0, 2, 0), new Span(1, 0, 2, 1), new Span(2, 0, 2, 1));
        List<Span> wrong = List.of(new Span(0, 0, 2, 0), new Span(1, 0, 2, 0), new Span(2, 0, 2, 1));
        assertThat(faults(problem, STAR, plan(4, cut).spans(right), "p", 2)).isEmpty();
        assertThat(faults(problem, STAR, plan(3, cut).spans(right), "p", 2)).contains("objective");
        assertThat(faults(problem, STAR, plan(4, cut).spans(wrong), "p", 2)).contains("not those");
        assertThat(faults(problem, STAR, plan(4, cut).spans(right), "p", 3)).contains("not 3 pieces");
    }

    private static Site at(int vertex) {
        return new Site.AtVertex(vertex);
    }

    private static Result.Builder plan(double objective, Site... sites) {
        return Result.feasible(objective, "").sites(List.of(sites));
    }

    private static <P extends Record> String faults(
            Problem<P> problem, Dataset dataset, Result.Builder plan, Object... parameters) {
        return String.join("; ", problem.check(Cases.request(problem, dataset, parameters), plan.build()));
    }
}
