package org.bailiwick.problem.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.LengthUnit;
import org.bailiwick.model.Result;
import org.bailiwick.problem.Instance;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Distances, cost tables and yes and no mean the same in every problem. */
class SharedParametersTest {
    /** Three units in a row, 1,000 metres apart, joined by winding roads of 3 km. */
    private static final Dataset ROW = Datasets.grid(3, 1, v -> 1)
            .withEdges(Edges.of(Datasets.gridGraph(3, 1)).withLengths(new double[] {3, 3}, LengthUnit.KILOMETRES));

    private static final String TABLE =
            "{'vertex': 'v1', 'center': 'v0', 'cost': 2}, {'vertex': 'v2', 'center': 'v0', 'cost': 5}";

    private static Result solve(String problem, Dataset dataset, String parameters) throws IOException {
        return Instance.of(
                        Catalogue.named(problem),
                        dataset,
                        new ObjectMapper().readTree("{" + parameters.replace('\'', '"') + "}"),
                        List.of())
                .solve(Budget.ofSteps(100, 1));
    }

    @ParameterizedTest
    @CsvSource({"'', 3", "edges, 3", "graph, 3", "Graph, 3", "straight, 1000", "hops, 1"})
    void everySpellingOfADistanceWorksEverywhere(String name, double step) throws IOException {
        String distance = ", 'distance': '" + name + "'";
        assertThat(solve("p-center", ROW, "'p': 1" + distance).objective()).hasValue(step);
        assertThat(solve("covering", ROW, "'radius': " + step + distance).objective())
                .hasValue(1);
        assertThat(solve("covering", ROW, "'radius': " + 0.9 * step + distance).objective())
                .hasValue(3);
        assertThat(solve("territories", ROW, "'centers': ['v0']" + distance).objective())
                .hasValue(3 * step);
        assertThat(solve("legal-partition", ROW, "'centers': ['v0']" + distance).objective())
                .hasValue(3 * step);
        if (!name.equals("straight")) {
            assertThat(solve("extensive-facility", ROW, "'maxLength': 0" + distance)
                            .objective())
                    .hasValue(step);
            assertThat(solve("edge-partition", ROW, "'p': 2" + distance).objective())
                    .hasValue(step);
            assertThat(solve("constrained-covering", ROW, "'radius': " + step + distance)
                            .objective())
                    .hasValue(2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"territories", "legal-partition"})
    void aCostTableHasOneMeaning(String problem) throws IOException {
        String repeated = "{'vertex': 'v1', 'center': 'v0', 'cost': 2}";
        String ofAnotherCenter = "{'vertex': 'v1', 'center': 'v2', 'cost': 1}";
        for (String row : List.of(repeated, ofAnotherCenter)) {
            assertThat(solve(problem, ROW, tableWith(row)).objective()).as(row).hasValue(7);
        }
        assertThatThrownBy(() -> solve(problem, ROW, tableWith("{'vertex': 'v1', 'center': 'v0', 'cost': 3}")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("different costs for serving v1 from v0");
        assertThatThrownBy(() -> solve(problem, ROW, tableWith("{'vertex': 'v1', 'center': 'v9', 'cost': 3}")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("v9");
    }

    @ParameterizedTest
    @CsvSource({"territories, 47", "legal-partition, 7"})
    void aCentersOwnRowCountsWhereTheProblemChargesForCenters(String problem, double total) throws IOException {
        assertThat(solve(problem, ROW, tableWith("{'vertex': 'v0', 'center': 'v0', 'cost': 40}"))
                        .objective())
                .hasValue(total);
    }

    private static String tableWith(String row) {
        return "'centers': ['v0'], 'costs': [" + TABLE + ", " + row + "]";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            covering     | 'radius': 9
            single-cover | 'demand': 1
            """)
    void yesAndNoAreReadAlike(String problem, String parameters) throws IOException {
        for (String yes : List.of("Yes", "x", " ja ", "T", "✓")) {
            assertThat(solve(problem, withExisting(texts("", yes, "nein")), parameters)
                            .objective())
                    .as(yes)
                    .hasValue(0);
        }
        Column counts = new Column.Numbers("existing", new double[] {0, 2, Double.NaN});
        assertThat(solve(problem, withExisting(counts), parameters).objective()).hasValue(0);
        assertThat(solve(problem, withExisting(texts("no", "", "F")), parameters)
                        .objective())
                .hasValue(1);
        assertThatThrownBy(() -> solve(problem, withExisting(texts("no", "planned", "")), parameters))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("says \"planned\" for v1");
    }

    private static Column texts(String... cells) {
        return new Column.Texts("existing", Arrays.asList(cells));
    }

    private static Dataset withExisting(Column column) {
        return Datasets.network(ROW.edges().withCapacities(new long[] {9, 9}), column);
    }
}
