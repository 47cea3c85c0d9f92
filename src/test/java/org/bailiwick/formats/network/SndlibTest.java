package org.bailiwick.formats.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.model.Column;
import org.bailiwick.model.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SndlibTest {
    private static final String NETWORK = """
            ?SNDlib native format; type: network; version: 1.0
            META (
              unit = GBITPERSEC
              origin = made up (for a test
            )
            NODES (
              a ( 6.5 50.5 ) # the hub
              b ( 7.5 51.5 )
              c ( -8.5 52.5 )
            )
            LINKS (
              L1 ( a b ) 0.00 0.00 0.00 0.00 ( 40.00 9.00 160.00 20.00 )
              L2 ( a b ) 10.00 0.00 0.00 0.00 ( 40.00 9.00 )
              L3 ( b c ) 2.50 0.00 0.00 0.00 ( )
              L4 ( c b ) 2.50 0.00 0.00 0.00 ( )
            )
            DEMANDS (
              D1 ( a b ) 1 3.00 UNLIMITED
              D2 ( c b ) 1 0.25 4
            )
            ADMISSIBLE_PATHS (
              D1 (
                P1 ( L1 )
              )
            )
            """;

    @TempDir
    Path folder;

    @Test
    void readsCapacitiesAndSumsDemands() {
        Imported network = new Networks(folder).read(NETWORK);
        assertThat(Networks.links(network)).isEqualTo("a-b b-c");
        assertThat(Networks.megabits(network)).containsExactly(50_000L, 2_500L);
        assertThat(network.dataset().edges().physicalLinks().ids())
                .startsWith("L1", "L2")
                .hasSize(3);
        assertThat(((Column.Numbers) network.dataset().column("demand").orElseThrow()).values())
                .containsExactly(0, 3.25e9, 0);
        assertThat(network.dataset().column("lon")).isPresent();
    }

    @Test
    void saysWhichUnitItAssumes() {
        Imported network = new Networks(folder).read(NETWORK.replace("unit = GBITPERSEC", ""));
        assertThat(Networks.megabits(network)).containsExactly(50L, 2L);
        assertThat(network.notices()).extracting(Notice::text).anyMatch(text -> text.endsWith("count as Mbit/s."));
    }

    @Test
    void aDrawingIsNotPutOnTheGlobe() {
        Imported network = new Networks(folder).read(NETWORK.replace("52.5", "352.5"));
        assertThat(network.dataset().column("lon")).isEmpty();
        assertThat(network.dataset().column("x")).isPresent();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "L3 ( b c )|L3 ( b d )|line 14 names d, which is not under NODES",
                "3.00|3,00|line 18 has \"3,00\" where a rate belongs",
                "10.00 0.00|10.00|line 13 is not laid out",
                "b ( 7.5|a ( 7.5|line 8 repeats the node a",
                "P1 ( L1 )|P1 ( L1|ends within the section ADMISSIBLE_PATHS",
                "type: network|type: solution|is an SNDlib solution file"
            })
    void refusalsNameTheLine(String sound, String faulty, String message) {
        assertThat(new Networks(folder).refusal(NETWORK.replace(sound, faulty))).hasMessageContaining(message);
    }
}
