package org.bailiwick.server.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqlFailuresTest {
    @ParameterizedTest
    @CsvSource({"57P01, true", "08006, true", "53300, true", "53100, false", "23505, false"})
    void aCommitThatFailsIsJudgedByItsSuppressedCause(String state, boolean isOutage) {
        Exception rollback = new Exception("Could not commit transaction.");
        rollback.addSuppressed(new Exception(new SQLException("From the database", state)));

        assertThat(SqlFailures.isOutage(new IllegalStateException(rollback))).isEqualTo(isOutage);
    }
}
