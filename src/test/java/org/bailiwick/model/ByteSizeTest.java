package org.bailiwick.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ByteSizeTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "40 GB, 40000000000",
        "2TiB, 2199023255552",
        "1.1k, 1100",
        "0.1 bytes, 1",
        "9e18, 9000000000000000000"
    })
    void sizesAreReadExactly(String text, long bytes) {
        assertThat(ByteSize.parse(text)).hasValue(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-1", "40 Gb", "1,5 GB", "10 EB", "5 mB"})
    void bitsAndDoubtfulSizesAreRefused(String text) {
        assertThat(ByteSize.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 0 B", "999, 999 B", "1500, 1.5 kB", "999999999, 1 GB", "2.5e21, 2500 EB"})
    void sizesAreWrittenToFourDigits(double bytes, String text) {
        assertThat(ByteSize.format(bytes)).isEqualTo(text);
    }
}
