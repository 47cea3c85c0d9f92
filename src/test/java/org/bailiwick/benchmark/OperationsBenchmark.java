package org.bailiwick.benchmark;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.bailiwick.operations.CrashDrill;
import org.bailiwick.operations.LoadDrill;
import org.bailiwick.operations.WorkerDrill;
import org.bailiwick.testing.Installation;
import org.bailiwick.testing.Installation.Command;

/**
 * Drills with real processes on loopback, each of which fails when something is lost. Arguments pick parts: start,
 * load, nuisance, workers, crash. All take about half an hour, most of it in the last.
 */
public final class OperationsBenchmark {
    private static final int STARTS = 3;
    private static final int CLIENTS = 50;
    private static final int LOAD_SECONDS = 60;
    private static final int RUNS = 12;
    private static final int ROUNDS = 100;
    private static final long SEED = 1;

    private OperationsBenchmark() {}

    public static void main(String[] args) throws IOException, SQLException {
        for (String part :
                args.length == 0 ? List.of("start", "load", "nuisance", "workers", "crash") : List.of(args)) {
            switch (part) {
                case "start" -> start();
                case "load" -> load();
                case "nuisance" -> nuisance();
                case "workers" -> workers();
                case "crash" -> crash();
                default ->
                    throw new IllegalArgumentException("The parts are start, load, nuisance, workers and crash.");
            }
            System.out.println();
        }
    }

    private static void start() throws IOException {
        print("| Start | time | CPU time of Java | target |%n|---|--:|--:|--:|");
        try (Installation installation = new Installation()) {
            for (int i = 0; i <= STARTS; i++) {
                long begun = System.nanoTime();
                Command server = installation.serve();
                print(
                        "| serve, %s | %.1f s | %.1f s | %s |",
                        i == 0 ? "new data folder" : "warm",
                        (System.nanoTime() - begun) / 1e9,
                        server.process().info().totalCpuDuration().orElseThrow().toMillis() / 1e3,
                        i == 0 ? "" : "8 s");
                server.stop();
            }
            print(
                    "| from queuing a small run to its first progress, longest of five | %.2f s | | 1 s |",
                    WorkerDrill.secondsToStart(installation));
            for (int i = 0; i < STARTS; i++) {
                long begun = System.nanoTime();
                installation.run("--help").process().onExit().join();
                print("| --help | %.2f s | | 1 s |", (System.nanoTime() - begun) / 1e9);
            }
        }
    }

    private static void load() throws IOException {
        List<LoadDrill.Tally> tallies = LoadDrill.run(CLIENTS, LOAD_SECONDS);
        print("| %d clients for %d s beside a solve | count | median | 95%% | longest |", CLIENTS, LOAD_SECONDS);
        print("|---|--:|--:|--:|--:|");
        for (LoadDrill.Tally tally : tallies) {
            String when = tally == tallies.get(0) ? "Just started" : "Warm";
            row(when + ": reads (target: 200 ms at 95%)", tally.reads());
            row(when + ": saves, of which " + tally.conflicts() + " lost a race", tally.saves());
        }
        print("%nNo request failed, and no save was lost.");
    }

    private static void nuisance() throws IOException {
        LoadDrill.Troubled troubled = LoadDrill.withNuisance(CLIENTS, LOAD_SECONDS);
        print(
                "| %d clients for %d s beside a solve and a nuisance | count | median | 95%% | longest |",
                CLIENTS, 2 * LOAD_SECONDS);
        print("|---|--:|--:|--:|--:|");
        row("Reads (target: 200 ms at 95%)", troubled.others().reads());
        row("Saves", troubled.others().saves());
        print(
                "%n%d oversized uploads were refused, and %d runs ran out of memory. No answer had a status of 500 or more.",
                troubled.nuisance().uploads(), troubled.nuisance().runs());
    }

    private static void row(String label, LoadDrill.Times times) {
        print(
                "| %s | %,d | %.0f ms | %.0f ms | %.0f ms |",
                label, times.count(), times.median(), times.percentile95(), times.longest());
    }

    private static void workers() throws IOException, SQLException {
        double seconds = WorkerDrill.run(RUNS);
        print("| Two workers, one killed | runs that ended once | from the kill to the end of its run |");
        print("|---|--:|--:|%n| | %d | %.1f s |", RUNS, seconds);
    }

    private static void crash() throws IOException {
        CrashDrill.Tally tally = CrashDrill.run(ROUNDS, SEED);
        print("| Acknowledged and whole | imports | saves | runs | ready after PostgreSQL was killed, at most |");
        print("|---|--:|--:|--:|--:|");
        print(
                "| %d kills of the server or PostgreSQL, seed %d | %,d | %,d | %,d | %.1f s |",
                ROUNDS, SEED, tally.imports(), tally.saves(), tally.runs(), tally.recoverySeconds());
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
