package org.bailiwick.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientAddressesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | 192.0.2.1, 192.0.2.2                               | 192.0.2.2
            false | 192.0.2.1 & 192.0.2.2:4711                         | 192.0.2.2
            false | [2001:db8::1]:4711                                 | 2001:db8:0:0:0:0:0:1
            false | 2001:db8::1                                        | 2001:db8:0:0:0:0:0:1
            false | 192.0.2.1, unknown                                 |
            true  | for=192.0.2.1, proto=https;For="[2001:db8::1]:80"  | 2001:db8:0:0:0:0:0:1
            true  | for=192.0.2.1, proto=https                         |
            """)
    void onlyTheLastEntryCounts(boolean standardHeader, String lines, String address) {
        assertThat(ClientAddresses.last(List.of(lines.split("&")), standardHeader))
                .isEqualTo(Optional.ofNullable(address));
    }
}
