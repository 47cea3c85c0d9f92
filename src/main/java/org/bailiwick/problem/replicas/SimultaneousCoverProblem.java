package org.bailiwick.problem.replicas;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.LinkLoad;
import org.bailiwick.model.Result;
import org.bailiwick.model.Words;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.replicas.Cover;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.HostRows;
import org.bailiwick.solver.replicas.resilient.Hosts;
import org.bailiwick.solver.replicas.resilient.Shortage;
import org.bailiwick.solver.replicas.resilient.SoloReads;
import org.bailiwick.solver.replicas.simultaneous.Congestion;
import org.bailiwick.solver.replicas.simultaneous.Excuses;
import org.bailiwick.solver.replicas.simultaneous.JointTask;
import org.bailiwick.solver.replicas.simultaneous.Loads;
import org.bailiwick.solver.replicas.simultaneous.SimultaneousCover;
import org.bailiwick.solver.replicas.simultaneous.Upgrade;

/** Replicas that all computers read at once. */
@Internal
public final class SimultaneousCoverProblem extends SurvivalProblem<SimultaneousParameters> {
    private static final String MULTIPATH =
            "Traffic is taken to spread freely over all routes, which routers that use only shortest paths may not achieve.";

    /** Each replica is explained by flows of its own, as long as replicas × (links + failures) stay below this. */
    private static final long MOST_EXPLAINING = 500_000;

    @Override
    public Description description() {
        return new Description(
                "simultaneous-cover",
                "Simultaneous cover",
                "Where should copies of a file go, if everyone reads it at the same time?",
                "Places the fewest or cheapest replicas whose flows meet all demands at once, also after a failure if you ask. "
                        + MULTIPATH,
                "replica",
                Set.of(Dataset.Kind.NETWORK),
                false);
    }

    @Override
    public Class<SimultaneousParameters> parameterType() {
        return SimultaneousParameters.class;
    }

    @Override
    public List<String> ruleParameters() {
        return Stream.concat(SurvivalRules.PARAMETERS.stream(), Stream.of("concurrency", "maxUtilization", "supply"))
                .toList();
    }

    @Override
    FailureInput input(Request<SimultaneousParameters> request) {
        return FailureInput.of(request.dataset(), request.parameters());
    }

    @Override
    Result search(FailureInput input, Budget budget) {
        CoverTask task = input.task();
        JointTask joint = Objects.requireNonNull(input.joint());
        Optional<Shortage> hopeless = new SoloReads(task, false, budget).repair(task.everywhere(), new HostRows(task));
        if (hopeless.isPresent()) {
            return new SurvivalText(input).impossible(hopeless.get());
        }
        Excuses excuses = Excuses.of(task, budget);
        List<Congestion> congested = Congestion.find(joint, excuses, task.everywhere(), 1, budget);
        if (!congested.isEmpty()) {
            return new SurvivalText(input).impossible(congested.get(0));
        }
        SimultaneousCover cover = new SimultaneousCover(joint, excuses, budget);
        setAsideForCheck(budget);
        Hosts placement = cover.improve(SHARE_FOR_SEARCH);
        Budget spreading = budget.withGrace();
        List<LinkLoad> loads = loads(input, Loads.of(joint, placement.chosen(), spreading));
        List<Finding> findings = new ArrayList<>(List.of(Finding.about("model", MULTIPATH)));
        loads.stream()
                .max(Comparator.comparingDouble(LinkLoad::utilization))
                .ifPresent(busiest -> findings.add(new Finding(
                        "busiest",
                        Finding.WHOLE_PLAN,
                        "No link is fuller than " + input.failures().linkName(busiest.link()) + ", at "
                                + Words.percent(busiest.utilization()) + " of its capacity."
                                + (spreading.wasCutShort() ? " With more time, the load might be spread better." : ""),
                        new int[0],
                        new int[] {busiest.edge()})));
        Upgrade.find(joint, placement.chosen(), budget.share(0.6))
                .ifPresent(upgrade -> findings.add(worded(input, upgrade)));
        findings.addAll(necessity(input, joint, excuses, placement.chosen(), budget));
        return SurvivalResult.of(input, placement)
                .method("a local search on flows, and an integer program")
                .linkLoads(loads)
                .addFindings(findings)
                .build();
    }

    private static List<LinkLoad> loads(FailureInput input, long[] flows) {
        Graph graph = input.task().network().graph();
        return IntStream.range(0, flows.length)
                .filter(link -> flows[link] != 0)
                .mapToObj(link -> {
                    int from = flows[link] > 0 ? graph.from(link) : graph.to(link);
                    return new LinkLoad(
                            link,
                            input.links().edges()[link],
                            from,
                            graph.opposite(link, from),
                            Math.abs(flows[link]),
                            input.links().capacities()[link]);
                })
                .toList();
    }

    private static Finding worded(FailureInput input, Upgrade upgrade) {
        // Rounded up to the digits that are shown, so that the figure is enough as it is read.
        double capacity = BigDecimal.valueOf(upgrade.usable())
                .divide(BigDecimal.valueOf(input.usableShare()), new MathContext(3, RoundingMode.CEILING))
                .setScale(0, RoundingMode.CEILING)
                .doubleValue();
        String text = "Raising " + input.failures().linkName(upgrade.link()) + " from "
                + Bandwidth.format((double) input.links().capacities()[upgrade.link()]) + " to "
                + Bandwidth.format(capacity) + " would save the replica on "
                + input.dataset().label(upgrade.host()) + ".";
        return new Finding(
                "upgrade", Finding.WHOLE_PLAN, text, new int[] {upgrade.host()}, input.edgesOf(new int[] {upgrade.link()
                }));
    }

    private static List<Finding> necessity(
            FailureInput input, JointTask joint, Excuses excuses, BitSet chosen, Budget budget) {
        List<Finding> findings = new ArrayList<>();
        int[] hosts = chosen.stream().toArray();
        if ((long) hosts.length
                        * (input.links().count() + input.task().failures().size())
                > MOST_EXPLAINING) {
            return findings;
        }
        try {
            for (int replica = 0; replica < hosts.length; replica++) {
                BitSet others = (BitSet) chosen.clone();
                others.clear(hosts[replica]);
                for (Congestion congestion : Congestion.find(joint, excuses, others, 1, budget)) {
                    findings.add(new SurvivalText(input)
                            .finding("necessary", replica, "Without this replica, ", congestion, ""));
                }
            }
        } catch (Cover.OutOfTime stopped) {
            return findings;
        }
        return findings;
    }
}
