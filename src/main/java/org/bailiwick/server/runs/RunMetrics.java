package org.bailiwick.server.runs;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicInteger;

/** What Prometheus learns about runs: the queue of the whole installation, and the work of this process. */
@Singleton
class RunMetrics {
    private final MeterRegistry registry;
    private final AtomicInteger solving = new AtomicInteger();

    RunMetrics(MeterRegistry registry) {
        this.registry = registry;
    }

    void register(@Observes StartupEvent event) {
        Gauge.builder("bailiwick.queue.seeds", RunMetrics::queued)
                .description("Seeds that are waiting or being solved, over all processes")
                .register(registry);
        Gauge.builder("bailiwick.solving.seeds", solving::get)
                .description("Seeds that this process is solving")
                .register(registry);
    }

    Timer.Sample began() {
        solving.incrementAndGet();
        return Timer.start(registry);
    }

    /** Returns the seconds that the attempt took. */
    double ended(Timer.Sample attempt, String problem, String outcome) {
        solving.decrementAndGet();
        Timer timer = Timer.builder("bailiwick.attempts")
                .description("Attempts at a seed that ended in this process")
                .tags("problem", problem, "outcome", outcome)
                .register(registry);
        return attempt.stop(timer) / 1e9;
    }

    private static double queued() {
        try {
            return QuarkusTransaction.requiringNew().call(() -> TrialEntity.count("ended = false"));
        } catch (RuntimeException unreachable) {
            return Double.NaN;
        }
    }
}
