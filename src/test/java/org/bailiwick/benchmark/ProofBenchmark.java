package org.bailiwick.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Words;
import org.bailiwick.solver.districts.proof.DistrictProver;
import org.bailiwick.solver.districts.proof.Impossibility;
import org.bailiwick.solver.districts.proof.Proof;
import org.bailiwick.solver.districts.proof.ProofInput;
import org.bailiwick.testing.Datasets;

/**
 * How fast the district prover closes the gap, given the published plan, on one core.
 *
 * <p>Arguments: seconds per case, then a regular expression for the cases, such as {@code 10 'free/.*counties'}.
 * The kinds are inertia with {@code free} or {@code given} centers, {@code unaided} by a plan, {@code cut-edges},
 * {@code deviation}, and a generated {@code grid}.
 */
public final class ProofBenchmark {
    private static final Path MAPS = Path.of("..", "shared", "data", "districting");

    private ProofBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        double seconds = arguments.length > 0 ? Double.parseDouble(arguments[0]) : 5;
        Predicate<String> wanted = Pattern.compile(arguments.length > 1 ? arguments[1] : "free|given|grid")
                .asPredicate();
        System.out.println("| Case | Units | Plan | Bound | Gap | CPU s | Counted s | Gurobi s, as published |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        for (String[] row : rows(MAPS.resolve("best-known.csv"))) {
            List<String> kinds = switch (row[4]) {
                case "hess_km_rounded" ->
                    row[5].equals("infeasible") ? List.of("free") : List.of("free", "given", "unaided");
                case "cut_edges" -> List.of("cut-edges", "deviation");
                default -> List.of();
            };
            for (String kind : kinds) {
                if (row[0].endsWith("2010") && wanted.test(kind + "/" + row[0])) {
                    published(kind, row, seconds);
                }
            }
        }
        for (int side : new int[] {160, 500, 1000}) {
            if (wanted.test("grid/" + side)) {
                run("grid/" + side, grid(side), new int[0], seconds, "");
            }
        }
    }

    private static List<String[]> rows(Path file) throws IOException {
        return Files.exists(file)
                ? Files.readAllLines(file).stream()
                        .skip(1)
                        .map(line -> line.split(",", -1))
                        .toList()
                : List.of();
    }

    private static void published(String kind, String[] row, double seconds) throws IOException {
        Path folder = MAPS.resolve(row[0]);
        ProofInput.Goal goal = switch (kind) {
            case "cut-edges" -> ProofInput.Goal.CUT_EDGES;
            case "deviation" -> ProofInput.Goal.DEVIATION;
            default -> ProofInput.Goal.INERTIA;
        };
        boolean inertia = goal == ProofInput.Goal.INERTIA;
        List<String[]> units = rows(folder.resolve("units.csv"));
        List<String> ids = units.stream().map(unit -> unit[0]).toList();
        List<String[]> edges = new ArrayList<>(rows(folder.resolve("edges.csv")));
        edges.addAll(inertia ? rows(folder.resolve("bridges.csv")) : List.of());
        int count = Integer.parseInt(row[1]);
        int[] centers =
                IntStream.range(0, count).map(district -> ProofInput.FREE).toArray();
        int[] plan = new int[units.size()];
        List<String[]> members = rows(folder.resolve(inertia ? "plan-hess.csv" : "plan-cut-edges.csv"));
        List<String> districts =
                members.stream().map(member -> member[1]).distinct().toList();
        for (String[] member : members) {
            plan[ids.indexOf(member[0])] = districts.indexOf(member[1]);
            if (kind.equals("given") && member[2].equals("1")) {
                centers[districts.indexOf(member[1])] = ids.indexOf(member[0]);
            }
        }
        ProofInput input = new ProofInput(
                Datasets.graph(
                        ids.size(),
                        edges.stream()
                                .flatMap(edge -> Stream.of(edge[0], edge[1]))
                                .mapToInt(ids::indexOf)
                                .toArray()),
                units.stream().mapToLong(unit -> Long.parseLong(unit[1])).toArray(),
                units.stream().mapToDouble(unit -> Double.parseDouble(unit[4])).toArray(),
                units.stream().mapToDouble(unit -> Double.parseDouble(unit[5])).toArray(),
                1000,
                repeated(Long.parseLong(row[2]), count),
                repeated(Long.parseLong(row[3]), count),
                centers,
                goal);
        String peer = kind.equals("given") || kind.equals("deviation") ? "" : row[8];
        run(kind + "/" + row[0], input, kind.equals("unaided") ? new int[0] : plan, seconds, peer);
    }

    private static String figure(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.2f", value) : "";
    }

    private static long[] repeated(long value, int count) {
        return LongStream.generate(() -> value).limit(count).toArray();
    }

    /** Blocks around one city, 40% of them empty, for 20 districts that differ by one person. Seed 1. */
    private static ProofInput grid(int side) {
        Random random = new Random(1);
        double[] x = Datasets.values(side * side, unit -> 500.0 * (unit % side));
        double[] y = Datasets.values(side * side, unit -> 500.0 * Math.floorDiv(unit, side));
        long[] people = new long[side * side];
        for (int unit = 0; unit < people.length; unit++) {
            double mean =
                    10 + 300 * Math.exp(-Math.hypot(x[unit] - 150.0 * side, y[unit] - 200.0 * side) / (20.0 * side));
            people[unit] = random.nextDouble() < 0.4 ? 0 : Math.round(mean * random.nextExponential());
        }
        long ideal = Arrays.stream(people).sum() / 20;
        int[] centers = IntStream.range(0, 20).map(district -> ProofInput.FREE).toArray();
        return new ProofInput(
                Datasets.gridGraph(side, side),
                people,
                x,
                y,
                0,
                repeated(ideal, 20),
                repeated(ideal + 1, 20),
                centers,
                ProofInput.Goal.INERTIA);
    }

    private static void run(String name, ProofInput input, int[] plan, double seconds, String peer) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        DistrictProver prover = new DistrictProver(input);
        prover.offer(plan);
        Proof proof = prover.proof();
        double spent = 0;
        double counted = 0;
        while (!proof.finished() && spent < seconds) {
            proof = prover.advance(10 * DistrictProver.WORK_PER_MILLISECOND, Budget.ofSteps(1, 1));
            spent = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
            counted += 0.01;
        }
        double unit = input.goal() == ProofInput.Goal.INERTIA ? 1e6 : 1;
        Impossibility impossibility = proof.impossibility();
        String gap = proof.plan() == null
                ? ""
                : proof.provesOptimal(proof.value()) ? "proven" : Words.percent(1 - proof.bound() / proof.value());
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %s | %s | %s | %.2f | %.2f | %s |%n",
                name,
                input.graph().vertexCount(),
                figure(proof.value() / unit),
                figure(proof.bound() / unit),
                impossibility == null ? gap : "impossible: " + impossibility.kind(),
                spent,
                counted,
                peer);
    }
}
