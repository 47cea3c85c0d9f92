package org.bailiwick.solver.districts.search;

import static org.bailiwick.solver.districts.state.RegionUnits.NONE;

import java.util.Arrays;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.solver.districts.state.Bounds;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.solver.districts.state.SearchContext;

/** A region whose units are small connected clusters of a finer region's. Its connected districts are connected there too. */
record Coarsening(Region region, int[][] clusters) {
    private static final int MOST_MEMBERS = 4;

    /** Clusters are too lumpy for narrow bounds, so bounds are kept at least this many clusters wide. */
    private static final double LEAST_WIDTH = 0.6;

    /**
     * Joins each unit to the neighbor with which it shares most border, never across labels, locks, homes or groups.
     * An incumbent's unit stays alone.
     *
     * @param mostPeople no cluster grows beyond this, so that towns stay finely divided
     */
    static Coarsening of(Region fine, int[] labels, double mostPeople, SearchContext context) {
        RegionUnits units = fine.units();
        Graph graph = units.graph();
        int n = units.count();
        context.spend(4L * n);
        int[] clusterOf = fine.blank();
        int[] members = new int[n];
        long[] people = new long[n];
        int count = 0;
        int offset = context.random.nextInt(n);
        for (int i = 0; i < n; i++) {
            int v = (i + offset) % n;
            if (clusterOf[v] != NONE) {
                continue;
            }
            int partner = v;
            double strongest = -1;
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                int u = graph.head(arc);
                int size = clusterOf[u] == NONE ? 1 : members[clusterOf[u]];
                long joined = units.people()[v] + (clusterOf[u] == NONE ? units.people()[u] : people[clusterOf[u]]);
                double tie = units.border()[graph.edge(arc)]
                        / (size * units.perimeter()[u] + 1e-9)
                        * context.between(1, 1.3);
                if (tie > strongest && size < MOST_MEMBERS && joined <= mostPeople && alike(fine, labels, v, u)) {
                    strongest = tie;
                    partner = u;
                }
            }
            if (clusterOf[partner] == NONE) {
                clusterOf[partner] = count;
                members[count] = 1;
                people[count++] = units.people()[partner];
            }
            if (partner != v) {
                clusterOf[v] = clusterOf[partner];
                members[clusterOf[v]]++;
                people[clusterOf[v]] += units.people()[v];
            }
        }
        int[][] clusters = Groups.of(clusterOf, count);
        RegionUnits merged = units.merged(clusters, district -> district);
        Bounds bounds = fine.bounds().atLeast(LEAST_WIDTH * merged.typicalPeople());
        return new Coarsening(fine.onClusters(merged, bounds), clusters);
    }

    private static boolean alike(Region fine, int[] labels, int a, int b) {
        RegionUnits units = fine.units();
        for (int[] group : units.groups()) {
            if (group[a] != group[b]) {
                return false;
            }
        }
        int incumbents = fine.goals().incumbents();
        return labels[a] == labels[b]
                && units.lock()[a] == units.lock()[b]
                && units.home()[a] == units.home()[b]
                && (incumbents == NONE || units.tallies()[incumbents][a] + units.tallies()[incumbents][b] == 0);
    }

    int[] coarsen(int[] fineLabels) {
        return Arrays.stream(clusters)
                .mapToInt(members -> fineLabels[members[0]])
                .toArray();
    }

    int[] refine(int[] coarseLabels, int fineCount) {
        int[] labels = new int[fineCount];
        for (int c = 0; c < clusters.length; c++) {
            for (int v : clusters[c]) {
                labels[v] = coarseLabels[c];
            }
        }
        return labels;
    }
}
