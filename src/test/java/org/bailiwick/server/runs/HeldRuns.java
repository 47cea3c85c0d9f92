package org.bailiwick.server.runs;

import static org.bailiwick.server.Api.idOf;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.List;
import javax.sql.DataSource;
import org.bailiwick.server.Sql;
import org.bailiwick.server.http.Json;

/** Runs whose jobs are withdrawn before any worker can see them, so that a test can take the worker's part. */
@Singleton
class HeldRuns {
    private final Runs runs;
    private final DataSource database;

    HeldRuns(Runs runs, DataSource database) {
        this.runs = runs;
        this.database = database;
    }

    /** Gives one ticket for each seed. The request is JSON with single quotes. */
    List<Ticket> submit(String plan, String request) {
        return QuarkusTransaction.requiringNew().call(() -> {
            long run = runs.submit(idOf(plan), Json.read(request.replace('\'', '"'), RunRequest.class), "tester");
            List<Ticket> tickets = TrialEntity.of(run).stream()
                    .map(trial -> new Ticket(run, trial.id))
                    .toList();
            for (Ticket ticket : tickets) {
                Sql.execute(database, "DELETE FROM jobs WHERE subject = '" + ticket.subject() + "'");
            }
            return tickets;
        });
    }
}
