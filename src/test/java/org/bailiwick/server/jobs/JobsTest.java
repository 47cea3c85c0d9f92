package org.bailiwick.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.TestTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.bailiwick.testing.TestDatabase;
import org.junit.jupiter.api.Test;

/** Nothing here commits, so no worker sees these jobs. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class JobsTest {
    @Inject
    Jobs jobs;

    /** The first letter of each subject is its author. */
    private void add(Lane lane, String... subjects) {
        JobEntity.deleteAll();
        List.of(subjects).forEach(subject -> jobs.add("test", subject, lane, subject.substring(0, 1)));
    }

    private Job claim(Lane lane) {
        JobEntity.flush();
        JobEntity.getEntityManager().clear();
        return jobs.claim(lane, UUID.randomUUID().toString()).orElse(null);
    }

    private String work(int seconds) {
        Job job = claim(Lane.LONG);
        JobEntity.update("startedAt = ?1 where id = ?2", Instant.now().minusSeconds(seconds), job.id());
        jobs.end(job);
        return job.subject();
    }

    @Test
    @TestTransaction
    void freeWorkersGoToThoseWithTheFewestJobsRunning() {
        add(Lane.LONG, "a1", "a2", "a3", "b1", "b2", "c1");

        assertThat(List.of(claim(Lane.LONG), claim(Lane.LONG), claim(Lane.LONG)))
                .extracting(Job::subject)
                .containsExactly("a1", "b1", "c1");
    }

    @Test
    @TestTransaction
    void oneWorkerSharesItsTimeAndNotItsTurns() {
        add(Lane.LONG, "a1", "a2", "a3", "b1", "b2", "b3", "b4");

        assertThat(List.of(work(250), work(100), work(100), work(100), work(250), work(100)))
                .containsExactly("a1", "b1", "b2", "b3", "a2", "b4");
    }

    @Test
    @TestTransaction
    void aLaneTakesOnlyItsOwnJobs() {
        add(Lane.LONG, "a1");

        assertThat(claim(Lane.SHORT)).isNull();
        assertThat(claim(Lane.LONG).subject()).isEqualTo("a1");
    }

    @Test
    @TestTransaction
    void aJobThatIsHandedBackKeepsItsPlaceAndItsAttempts() {
        add(Lane.LONG, "a1", "a2");
        Job first = claim(Lane.LONG);
        jobs.giveBack(first);

        assertThat(claim(Lane.LONG)).isEqualTo(first);
    }

    @Test
    @TestTransaction
    void aRevivedTaskTakesItsJobFromTheWorkerThatHadIt() {
        add(Lane.LONG, "a1", "b1");
        Job lost = jobs.claim(Lane.LONG, "task").orElseThrow();
        Job again = jobs.claim(Lane.LONG, "task").orElseThrow();

        assertThat(again.id()).isEqualTo(lost.id());
        assertThat(List.of(jobs.isWanted(lost), jobs.isWanted(again))).containsExactly(false, true);
    }

    @Test
    @TestTransaction
    void stoppingEndsAJobThatWaitsAndTellsTheWorkerOfOneThatRuns() {
        add(Lane.LONG, "a1", "a2");
        Job running = claim(Lane.LONG);

        assertThat(List.of(jobs.stop("test", "a1"), jobs.stop("test", "a2"))).containsExactly(true, false);
        assertThat(jobs.isWanted(running)).isFalse();
        assertThat(claim(Lane.LONG)).isNull();
    }
}
