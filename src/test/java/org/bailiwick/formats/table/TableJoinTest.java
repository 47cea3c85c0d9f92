package org.bailiwick.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableJoinTest {
    @TempDir
    Path folder;

    private TableJoin.Joined join(String text) {
        return TableJoin.join(
                TestFiles.squares(folder, 3, 1).dataset(), TestFiles.write(folder, "t.csv", text), ReadOptions.NONE);
    }

    @Test
    void restoresZerosAndKeepsFractions() {
        TableJoin.Joined joined = join("ward,POP\n3,0\n1,10.5\n1400000US002,7\n");
        assertThat(joined.dataset().populations(null)).containsExactly(10.5, 7, 0);
        assertThat(joined.dataset().vertices().columns())
                .filteredOn(column -> column.name().equalsIgnoreCase("pop"))
                .hasSize(1);
        assertThat(TestFiles.text(joined.notices())).contains("leading zeros", "3 of 3 units (100%)");
    }

    @Test
    void leavesUnitsWithoutARowMissing() {
        TableJoin.Joined joined = join("id,population\n001,5\n009,6\n");
        assertThat(joined.matched()).isEqualTo(1);
        assertThat(joined.dataset().numbers("population", "population")[1]).isNaN();
        assertThat(TestFiles.text(joined.notices())).contains("1 of 3 units", "Ward 2", "009 (line 3)");
    }

    @Test
    void restoresZerosOnlyWhereOneIdFits() {
        IdMatcher matcher = new IdMatcher(List.of("01", "001", "02"), List.of("Ash", "Ash", "Elm"));
        assertThat(Stream.of("1", "01", "2", "2.0", "ash", "ELM").map(matcher::match))
                .containsExactly(-1, 0, 2, 2, -1, 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,pop/001,5/002,/003,n.a.| 002 (line 3) and 003 (line 4)",
                "id,pop/001,5/1,6| 001 (line 2 and line 3)",
                "id,pop/3.001E+13,500/3.001E+13,600| scientific notation",
                "id,pop/001,many| not a number",
                "id,pop/x,500| No row",
                "a,b,pop/1,2,500/2,3,500/3,1,500| a (1; 2; 3), b (2; 3; 1)"
            })
    void refusesWhatItCannotTrust(String text, String cause) {
        assertThatThrownBy(() -> join(text.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void neverTakesAColumnOfCountsForTheIds() {
        assertThatThrownBy(() -> join("id,pop\nx,1\ny,2\nz,3\n")).hasMessageContaining("No row");
    }
}
