package org.bailiwick.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordingTest {
    @ParameterizedTest
    @CsvSource({
        "10G,10000000000",
        "2.5 Gbit/s,2500000000",
        "155 Mbps,155000000",
        "0.3G,300000000",
        "64k,64000",
        "1e9,1000000000",
        "0,0"
    })
    void bandwidthIsReadExactly(String text, long bits) {
        assertEquals(OptionalLong.of(bits), Bandwidth.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"10 MB/s", "10MB", "-1G", "fast", "", "99999P", "2-34 Mbit/s"})
    void whatIsNoBandwidthIsNotGuessed(String text) {
        assertEquals(OptionalLong.empty(), Bandwidth.parse(text));
    }

    @Test
    void numbersReadAsPeopleWriteThem() {
        assertEquals("20.155 Gbit/s", Bandwidth.format(20_155_000_000.0));
        assertEquals("3,046,355", Words.number(3_046_355));
        assertEquals("1,204.5", Words.number(1204.5));
        assertEquals("0.166667", Words.number(1 / 6.0));
        assertEquals("0.5%", Words.percent(0.005));
        assertEquals("2 territories", Words.count(2, "territory"));
        assertEquals("2 vertices", Words.count(2, "vertex"));
    }

    @Test
    void longListsAreCutShort() {
        assertEquals("a, b and c", Words.list(List.of("a", "b", "c")));
        assertThat(Words.list(IntStream.range(0, 25).mapToObj(String::valueOf).toList()))
                .endsWith("8, 9 and 15 more");
    }

    @Test
    void wholeNumbersAreGroupedAsTheFormatterGroupsThem() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 1000; i++) {
            long whole = random.nextLong() >> random.nextInt(14, 64);
            assertThat(Words.number(whole)).isEqualTo(String.format(Locale.ROOT, "%,d", whole));
        }
    }
}
