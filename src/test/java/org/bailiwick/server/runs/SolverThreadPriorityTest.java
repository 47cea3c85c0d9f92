package org.bailiwick.server.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class SolverThreadPriorityTest {
    @Test
    @EnabledOnOs(OS.LINUX)
    void aSolversThreadsGiveWayAndNoOthers() throws Exception {
        int before = niceness();
        int ofHelper = onNewThread(() -> {
            SolverThreadPriority.lower();
            return onNewThread(SolverThreadPriorityTest::niceness);
        });
        assertThat(ofHelper).isGreaterThanOrEqualTo(10);
        assertThat(niceness()).isEqualTo(before);
    }

    private static int onNewThread(Callable<Integer> work) throws Exception {
        FutureTask<Integer> task = new FutureTask<>(work);
        new Thread(task).start();
        return task.get();
    }

    private static int niceness() throws Exception {
        String afterName = Files.readString(Path.of("/proc/thread-self/stat")).replaceFirst(".*\\) ", "");
        return Integer.parseInt(afterName.split(" ")[16]);
    }
}
