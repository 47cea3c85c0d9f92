package org.bailiwick.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import org.junit.jupiter.api.Test;

class ErrandsTest {
    private final Errands errands = new Errands(null, null);

    private Thread waitingFor(String person) {
        Thread thread = new Thread(() -> errands.enter(person));
        thread.start();
        await().until(() -> thread.getState() == Thread.State.TIMED_WAITING);
        return thread;
    }

    @Test
    void nobodyGetsAllPlacesAndAFreeOneGoesToWhoeverHasFewest() throws InterruptedException {
        errands.enter("a");
        errands.enter("a");
        Thread third = waitingFor("a");
        errands.enter("b");
        Thread newcomer = waitingFor("c");

        errands.leave("a");
        newcomer.join();
        assertThat(third.isAlive()).isTrue();
        errands.leave("b");
        third.join();
    }
}
