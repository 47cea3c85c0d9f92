package org.bailiwick.solver.replicas.resilient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.mip.MipModel;
import org.bailiwick.solver.replicas.Hosting;

/** The conditions on the hosts that are known so far. The cheapest hosts that meet them give a bound. */
public final class HostRows {
    private final CoverTask task;
    private final Hosting hosting;
    private final long[] linkTotals;
    private final List<HostRow> rows = new ArrayList<>();
    private final Set<Long> fingerprints = new HashSet<>();

    /** For each computer, the rows of whole shares that it is in. */
    private final IntList[] rowsOf;

    public HostRows(CoverTask task) {
        this.task = task;
        hosting = task.hosting();
        linkTotals = task.network().totals();
        rowsOf = new IntList[task.size()];
        Arrays.setAll(rowsOf, v -> new IntList());
    }

    public int count() {
        return rows.size();
    }

    /** Leaves out a row that is known. */
    public void add(HostRow row) {
        long fingerprint = 0;
        for (int i = 0; i < row.hosts().length; i++) {
            fingerprint +=
                    new SplittableRandom(row.hosts()[i] + 31 * Double.doubleToLongBits(row.shares()[i])).nextLong();
        }
        if (fingerprints.add(fingerprint)) {
            if (row.isWhole()) {
                Arrays.stream(row.hosts()).forEach(host -> rowsOf[host].add(rows.size()));
            }
            rows.add(row);
        }
    }

    /** Takes in a row that these hosts miss, and returns the best one to add: cheap, in many rows, and well connected. */
    int mend(HostRow row, BitSet hosts) {
        add(row);
        add(row.beyond(hosts));
        return IntStream.range(0, row.hosts().length)
                .filter(i -> !hosts.get(row.hosts()[i]) && row.shares()[i] > 0)
                .boxed()
                .min(Comparator.<Integer>comparingDouble(i -> hosting.costs()[row.hosts()[i]] / row.shares()[i])
                        .thenComparingInt(i -> -rowsOf[row.hosts()[i]].size())
                        .thenComparingLong(i -> -linkTotals[row.hosts()[i]]))
                .map(i -> row.hosts()[i])
                .orElseThrow();
    }

    /** Adds the cheapest hosts of further domains, until enough hold a copy. */
    public void addDomains(BitSet hosts) {
        Domains domains = task.domains();
        BitSet held = domains.holding(hosts);
        if (held.cardinality() < domains.least()) {
            for (int v : IntStream.range(0, task.size())
                    .filter(hosting::allowsNew)
                    .boxed()
                    .sorted(Comparator.comparingDouble(v -> hosting.costs()[v]))
                    .toList()) {
                if (held.cardinality() < domains.least() && !held.get(domains.of()[v])) {
                    held.set(domains.of()[v]);
                    hosts.set(v);
                }
            }
        }
    }

    /** Drops the hosts that no known row needs, dearest first, and tells whether there were any. */
    boolean prune(BitSet hosts) {
        int[] met = new int[rows.size()];
        int[] inDomain = new int[task.size()];
        for (int host : hosts.stream().toArray()) {
            Arrays.stream(rowsOf[host].toArray()).forEach(row -> met[row]++);
            inDomain[task.domains().of()[host]]++;
        }
        int domains = task.domains().holding(hosts).cardinality();
        int before = hosts.cardinality();
        for (int host : hosts.stream()
                .filter(hosting::allowsNew)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(v -> -hosting.costs()[v])
                        .thenComparingInt(v -> rowsOf[v].size()))
                .toList()) {
            int domain = task.domains().of()[host];
            int[] own = rowsOf[host].toArray();
            if (Arrays.stream(own).allMatch(row -> met[row] > 1)
                    && (inDomain[domain] > 1 || domains > task.domains().least())) {
                hosts.clear(host);
                Arrays.stream(own).forEach(row -> met[row]--);
                domains -= --inDomain[domain] == 0 ? 1 : 0;
            }
        }
        return hosts.cardinality() < before;
    }

    /** A row that only this one of the hosts meets, of the intact network if possible. */
    Optional<HostRow> needing(int host, BitSet hosts) {
        return Arrays.stream(rowsOf[host].toArray())
                .mapToObj(rows::get)
                .filter(row -> Arrays.stream(row.hosts()).noneMatch(other -> other != host && hosts.get(other)))
                .min(Comparator.comparingInt(HostRow::failure));
    }

    /** The cheapest hosts of rows that share none, the shortest rows first. */
    public double packingBound() {
        BitSet used = new BitSet();
        double bound = 0;
        for (HostRow row : rows.stream()
                .sorted(Comparator.comparingInt(row -> row.hosts().length))
                .toList()) {
            if (Arrays.stream(row.hosts()).noneMatch(used::get)) {
                Arrays.stream(row.hosts()).forEach(used::set);
                bound += hosting.leastCostIn(row.hosts());
            }
        }
        return bound;
    }

    /** An integer program whose first variables are the computers, starting from a valid placement. */
    public MipModel program(BitSet start) {
        MipModel model = hosting.choiceOfHosts(start);
        for (HostRow row : rows) {
            MipModel.Row enough = model.atLeast(1);
            IntStream.range(0, row.hosts().length).forEach(i -> enough.add(row.hosts()[i], row.shares()[i]));
        }
        if (task.domains().least() > 0) {
            MipModel.Row enough = model.atLeast(task.domains().least());
            for (int[] members : Groups.of(task.domains().of(), task.size())) {
                if (members.length == 1 || task.domains().least() == 1) {
                    Arrays.stream(members).forEach(v -> enough.add(v, 1));
                } else if (members.length > 1) {
                    int held = model.binary(0);
                    model.hint(held, Arrays.stream(members).anyMatch(start::get) ? 1 : 0);
                    enough.add(held, 1);
                    MipModel.Row some = model.atLeast(0).add(held, -1);
                    Arrays.stream(members).forEach(v -> some.add(v, 1));
                }
            }
        }
        return model;
    }
}
