package org.bailiwick.operations;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The short forms of two drills. './benchmark operations' runs the long ones. */
class DrillsIT {
    @Test
    void nothingAcknowledgedIsLostWhenTheServerOrPostgresIsKilled() throws IOException {
        long seed = new Random().nextLong();
        System.out.println("Crash drill with seed " + seed);
        CrashDrill.run(3, seed);
    }

    @Test
    void eachRunEndsOnceWhenOneOfTwoWorkersIsKilled() throws IOException, SQLException {
        WorkerDrill.run(3);
    }
}
