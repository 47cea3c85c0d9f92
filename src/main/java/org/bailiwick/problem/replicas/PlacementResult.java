package org.bailiwick.problem.replicas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Measure;
import org.bailiwick.model.Quantity;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.bailiwick.solver.replicas.Cover;
import org.bailiwick.solver.replicas.Hosting;

/** Puts a solver's outcome into words, territories and places to show. */
final class PlacementResult {
    static final String BOTTLENECK = "bottleneck";

    private final ReplicaInput input;
    private final Dataset dataset;
    private final boolean combined;
    /** Large networks have many replicas and few different figures. */
    private final Map<Long, String> writtenBandwidths = new HashMap<>();

    PlacementResult(ReplicaInput input, boolean combined) {
        this.input = input;
        this.combined = combined;
        dataset = input.dataset();
    }

    Result of(Cover.Placement placement, Cover.Supply supply, int[] cutTree) {
        int[] hosts = placement.hosts();
        int[][] members = Groups.of(placement.replicaOf(), hosts.length);
        List<Territory> territories = new ArrayList<>();
        List<Site> sites = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.about("model", ReplicaProblem.READS_ALONE));
        for (int replica = 0; replica < hosts.length; replica++) {
            territories.add(new Territory(dataset.name(hosts[replica]), hosts[replica], members[replica]));
            if (!input.hosting().existing().get(hosts[replica])) {
                sites.add(new Site.AtVertex(hosts[replica]));
            }
            if (!combined) {
                findings.add(interchangeableHosts(replica, territories.get(replica), supply));
            }
        }
        placement.bottlenecks().forEach(bottleneck -> findings.add(explained(bottleneck)));
        Result.Builder result = placement.isOptimal()
                ? Result.optimal(placement.cost(), input.objectiveLabel())
                : Result.feasible(placement.cost(), input.objectiveLabel()).bound(placement.bound());
        if (placement.isProvenByRegions(input.hosting())) {
            result.certificate(new Certificate.DisjointRegions(placement.regions(), cutTree));
        }
        return result.method(placement.method())
                .steps(placement.steps())
                .territories(territories)
                .sites(sites)
                .addFindings(findings)
                .addMeasures(measures(supply))
                .build();
    }

    /** Whoever gets the territory's greatest demand from its host could serve the whole territory. */
    private Finding interchangeableHosts(int replica, Territory territory, Cover.Supply supply) {
        long greatest = 0;
        for (int v : territory.members()) {
            greatest = Math.max(greatest, input.demands()[v]);
        }
        IntList able = new IntList();
        for (int v : territory.members()) {
            if (v == territory.center()
                    || (supply.bitsPerSecond()[v] >= (double) greatest
                            && input.hosting().allowsNew(v))) {
                able.add(v);
            }
        }
        int[] hosts = able.toArray();
        String text = hosts.length == 1
                ? "Of its computers, only " + dataset.label(hosts[0]) + " can host this replica."
                : "Any of " + dataset.labels(hosts) + " can host this replica.";
        return new Finding("hosts", replica, text, hosts, new int[0]);
    }

    private Finding explained(Cover.Bottleneck bottleneck) {
        int[] links = bottleneck.links();
        String text =
                dataset.label(bottleneck.computer()) + " needs " + written(input.demands()[bottleneck.computer()]);
        if (links.length == 0) {
            text += " and has no route to another replica.";
        } else {
            List<String> labels = new ArrayList<>();
            for (int link : links) {
                labels.add(dataset.edgeLabel(link));
            }
            text += ". Without this replica it would get at most " + written(bottleneck.bitsPerSecond())
                    + (combined ? " from all the others" : " from the best other one")
                    + (links.length == 1 ? ", through the link " : ", through the links ") + Words.list(labels) + ".";
        }
        return new Finding(BOTTLENECK, bottleneck.replica(), text, new int[] {bottleneck.computer()}, links);
    }

    private String written(long bitsPerSecond) {
        return writtenBandwidths.computeIfAbsent(bitsPerSecond, bits -> Bandwidth.format(bits.doubleValue()));
    }

    /** A host reads its own copy, so no bandwidth applies to it. */
    private List<Measure> measures(Cover.Supply supply) {
        double[] available = Arrays.stream(supply.bitsPerSecond())
                .map(value -> Double.isInfinite(value) ? Double.NaN : value)
                .toArray();
        String label = (combined ? "Bandwidth from all replicas" : "Bandwidth from its replica")
                + (supply.exact() ? "" : " (at least)");
        double[] needed = Arrays.stream(input.demands()).asDoubleStream().toArray();
        return List.of(
                new Measure("bandwidth", label, Measure.Scope.VERTEX, Quantity.BANDWIDTH, available),
                new Measure("demand", "Bandwidth needed", Measure.Scope.VERTEX, Quantity.BANDWIDTH, needed));
    }

    Result of(Cover.Shortage shortage, int[] cutTree) {
        Hosting hosting = input.hosting();
        int[] allowed = IntStream.of(shortage.region())
                .filter(v -> hosting.allowsNew(v) || hosting.existing().get(v))
                .toArray();
        String need = dataset.labels(shortage.computers()) + " can be served only by a replica on "
                + (shortage.region().length == 1 ? "" : "one of ") + dataset.labels(shortage.region());
        String reason = allowed.length == 0
                ? need + ", where replicas are forbidden. Allow one there, lower the demand or add capacity."
                : need + ". Only " + dataset.labels(allowed) + " may host there, and at "
                        + Words.count(hosting.maxClients(), "computer") + " per replica that leaves "
                        + Words.count(shortage.unserved(), "computer") + " out. Allow more hosts, or raise the limit.";
        return Result.infeasible(reason)
                .certificate(new Certificate.Shortage(shortage.computers(), shortage.region(), cutTree))
                .addFindings(List.of(
                        Finding.about("unserved", reason, shortage.computers()),
                        Finding.about("region", "The computers that could serve them.", shortage.region())))
                .build();
    }
}
