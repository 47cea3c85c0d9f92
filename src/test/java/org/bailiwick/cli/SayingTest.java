package org.bailiwick.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.cli.output.ResultText;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Result;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line words a tolerance and a gap so that neither is mistaken for something better. */
class SayingTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5    | from 0 to 6,000     | means 500%
            0.5  | from 1,000 to 3,000 | means 50%
            0.1  | from 1,800 to 2,200 |
            5%   | from 1,900 to 2,100 |
            50%  | from 1,000 to 3,000 |
            """)
    void aToleranceIsShownInPeopleAndALargeBareOneIsQuestioned(String tolerance, String bounds, String warning)
            throws IOException {
        assertThat(districts("--tolerance", tolerance)).isZero();

        assertThat(out.toString()).contains("Each district must have " + bounds + " people.");
        if (warning == null) {
            assertThat(err.toString()).doesNotContain("Warning");
        } else {
            assertThat(err.toString()).contains("Warning", warning, "--tolerance " + tolerance + "%");
        }
    }

    @Test
    void withJsonTheBoundsGoToStandardError() throws IOException {
        assertThat(districts("--json", "--min", "2500", "--district-bounds", "Small=0..1000"))
                .isZero();

        assertThat(out.toString()).startsWith("{").hasLineCount(1);
        assertThat(err.toString())
                .contains("District Small must have from 0 to 1,000 people.")
                .contains("Each other district must have from 2,500 to 4,000 people.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            90   | within 10% of the best possible (bound 90)  | not proven
            89.9 | valid, not proven best                      | within
            1    | no plan can do better than 1.               | within
            150  | valid, not proven best                      | within
            NaN  | valid, not proven best                      | Bound
            """)
    void aWideGapIsNotWordedAsNearness(double bound, String said, String unsaid) {
        new ResultText(terminal, Datasets.grid(1, 1, v -> 1), "district")
                .print(Result.feasible(100, "Cost").bound(bound).build(), List.of(), Budget.ofSteps(1, 1));

        assertThat(out.toString()).contains(said).doesNotContain(unsaid);
    }

    private int districts(String... options) throws IOException {
        Path units = Files.writeString(
                folder.resolve("units.csv"),
                "id,population,lon,lat\nA,1000,5,50\nB,1000,5.1,50\nC,1000,5.2,50\nD,1000,5.3,50\n");
        Path pairs = Files.writeString(folder.resolve("pairs.csv"), "from,to\nA,B\nB,C\nC,D\n");
        Stream<String> command = Stream.of("districts", units.toString(), "--edges", pairs.toString(), "--count", "2");
        return Commands.create(terminal)
                .execute(Stream.concat(command, Stream.of(options)).toArray(String[]::new));
    }
}
