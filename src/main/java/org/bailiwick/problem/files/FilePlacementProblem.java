package org.bailiwick.problem.files;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.ByteSize;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FileCopies;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Measure;
import org.bailiwick.model.Quantity;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Suggestion;
import org.bailiwick.model.Words;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.files.Allocation;
import org.bailiwick.solver.files.FilePlacement;
import org.bailiwick.solver.files.FileTask;

/** A catalogue of files on disks of limited size. */
public final class FilePlacementProblem implements Problem<FileParameters> {
    private static final String END_STATE =
            "The links' capacities play no part, and the disks limit only the end state.";

    /** The rest of the time is for checking. */
    private static final double SHARE_FOR_SEARCH = 0.92;

    private static final double FULL = 0.99;

    @Override
    public Description description() {
        return new Description(
                "file-placement",
                "File placement",
                "Which disks should hold which of many files?",
                "Places every file of a catalogue, for the least traffic or the fewest bytes moved from where they are today. "
                        + END_STATE,
                "host",
                Set.of(Dataset.Kind.NETWORK),
                false);
    }

    @Override
    public Class<FileParameters> parameterType() {
        return FileParameters.class;
    }

    @Override
    public void validate(Request<FileParameters> request) {
        FileInput.of(request.dataset(), request.parameters());
    }

    @Override
    public List<String> check(Request<FileParameters> request, Result result) {
        return new FileCheck(FileInput.of(request.dataset(), request.parameters()), result).faults();
    }

    @Override
    public Result solve(Request<FileParameters> request, Budget budget) {
        FileInput input = FileInput.of(request.dataset(), request.parameters());
        budget.report("measuring distances", Double.NaN, Double.NaN);
        return input.task(budget)
                .map(task -> solve(input, task, budget))
                .orElseGet(() -> Result.unknown("The run ended before the distances were measured. Allow more time.")
                        .build());
    }

    private static Result solve(FileInput input, FileTask task, Budget budget) {
        // The check searches from the files, the hosts or the readers, whichever are fewest.
        double searches = Math.min(task.files().size(), task.hostCount());
        budget.setAside(budget.secondsSpent() * Math.min(1, searches / Math.max(1, task.distances().length)));
        Optional<Finding> obstacle = new FileObstacles(input, task).first(budget);
        if (obstacle.isPresent()) {
            return Result.infeasible(obstacle.get().text())
                    .method("counting")
                    .addFindings(List.of(obstacle.get()))
                    .build();
        }
        FilePlacement.Outcome outcome = new FilePlacement(task, budget).solve(SHARE_FOR_SEARCH);
        Allocation best = outcome.best();
        return (best == null ? withoutPlan(input, outcome) : withPlan(input, best, outcome.bound()))
                .method(outcome.method())
                .steps(outcome.steps())
                .build();
    }

    private static Result.Builder withoutPlan(FileInput input, FilePlacement.Outcome outcome) {
        boolean proven = Double.isInfinite(outcome.bound());
        String opening = proven
                ? "No placement keeps every rule."
                : "No placement was found that keeps every rule, and none is proven impossible. A longer run may find one.";
        if (Double.isNaN(outcome.nearest())) {
            String limits = (Double.isFinite(input.maxMoved()) ? ", allow more bytes to move" : "")
                    + (Double.isFinite(input.maxTraffic()) ? ", allow more traffic" : "");
            String reason = opening + " The rules of the files compete for the same disks or limits. Add storage"
                    + limits + ", or loosen the files' numbers of copies.";
            return proven ? Result.infeasible(reason) : Result.unknown(reason);
        }
        String parameter = input.minimizesMoves() ? "maxMoved" : "maxTraffic";
        String reached = input.minimizesMoves()
                ? "moves " + ByteSize.format(outcome.nearest())
                : "has a traffic of " + Words.number(outcome.nearest());
        String reason = opening + " The best one found without " + parameter + " " + reached + ".";
        Result.Builder result = proven ? Result.infeasible(reason) : Result.unknown(reason);
        return result.addSuggestions(List.of(new Suggestion(
                "Raise the limit to what was reached",
                parameter,
                BigDecimal.valueOf(Math.ceil(outcome.nearest())).toBigInteger().toString())));
    }

    private static Result.Builder withPlan(FileInput input, Allocation best, double bound) {
        int[] hosts = input.hosts();
        List<FileCopies.Placed> placed = new ArrayList<>();
        BitSet gaining = new BitSet();
        double[] held = new double[input.dataset().size()];
        long fresh = 0;
        long deleted = 0;
        for (int index = 0; index < input.files().size(); index++) {
            FileTask.File file = input.files().get(index);
            int[] copies =
                    IntStream.of(best.hosts(index)).map(host -> hosts[host]).toArray();
            int[] added = IntStream.of(copies).filter(v -> !file.isOn(v)).toArray();
            placed.add(new FileCopies.Placed(input.names().get(index), file.size(), copies));
            IntStream.of(copies).forEach(v -> held[v]++);
            IntStream.of(added).forEach(gaining::set);
            fresh += added.length;
            deleted += file.current().length - (copies.length - added.length);
        }
        double objective = best.objective();
        FileCopies copies = input.minimizesMoves()
                ? new FileCopies(placed, objective, best.other())
                : new FileCopies(placed, best.other(), objective);
        String label = input.minimizesMoves() ? "Bytes moved" : "Traffic (reads × bytes × distance)";
        double[] used = new double[held.length];
        Arrays.fill(used, Double.NaN);
        IntStream.range(0, hosts.length)
                .filter(host -> input.storage()[hosts[host]] != FileTask.NO_LIMIT)
                .forEach(host -> used[hosts[host]] =
                        Math.floor(1000.0 * (double) best.stored(host) / (double) input.storage()[hosts[host]]) / 10);
        int[] full = IntStream.range(0, used.length)
                .filter(v -> used[v] >= 100 * FULL)
                .toArray();
        List<Finding> findings = new ArrayList<>(List.of(
                Finding.about("model", END_STATE),
                Finding.about(
                        "changes",
                        "Copies to make: " + Words.number((double) fresh) + ", with " + ByteSize.format(copies.moved())
                                + ". Copies to delete: " + Words.number((double) deleted) + ". Traffic: "
                                + Words.number(copies.traffic()) + ".",
                        gaining.stream().toArray())));
        if (full.length > 0) {
            findings.add(Finding.about(
                    "full",
                    "These disks end up at least " + Words.percent(FULL) + " full: "
                            + input.dataset().labels(full) + ".",
                    full));
        }
        return (objective - bound <= 1e-9 * objective
                        ? Result.optimal(objective, label)
                        : Result.feasible(objective, label).bound(bound))
                .copies(copies)
                .sites(gaining.stream().mapToObj(Site.AtVertex::new).toList())
                .addFindings(findings)
                .addMeasures(List.of(
                        new Measure("files", "Files held", Measure.Scope.VERTEX, Quantity.NUMBER, held),
                        new Measure("disk", "Disk used (%)", Measure.Scope.VERTEX, Quantity.NUMBER, used)));
    }
}
