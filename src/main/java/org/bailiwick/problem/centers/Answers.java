package org.bailiwick.problem.centers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Distances;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Measure;
import org.bailiwick.model.Quantity;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.bailiwick.solver.centers.Service;
import org.bailiwick.solver.centers.Solution;
import org.bailiwick.solver.centers.Space;

/** Turns what the location solvers found into results that explain themselves. */
final class Answers {
    private Answers() {}

    static Result.Builder of(Solution<?> solution, String objectiveLabel) {
        Result.Builder result = solution.isProven()
                ? Result.optimal(solution.value(), objectiveLabel)
                : Result.feasible(solution.value(), objectiveLabel).bound(solution.bound());
        return result.method(solution.method()).steps(solution.steps());
    }

    /** The sites, the places nearest to each, and the worst-served place. */
    static Result ofService(SitingInput input, Solution<Service> solution, String objectiveLabel) {
        Service service = solution.plan();
        Dataset dataset = input.dataset();
        Result.Builder result = of(solution, objectiveLabel)
                .sites(service.newSites())
                .territories(territories(dataset, service.allSites(), service.nearest()))
                .addMeasures(List.of(distances(service.nearest().distance(), input.distances())));
        if (service.radius() > 0) {
            result.addFindings(List.of(worstServed(dataset, service.worst().place(), service.radius(), input.unit())));
        }
        return EdgeOffsets.toDataset(result.build(), input.distances(), dataset);
    }

    /** What a radius is counted in. */
    static String weightedUnit(Distances distances, double[] weights) {
        return (Arrays.stream(weights).allMatch(weight -> weight == 1) ? "" : "weight × ")
                + distances.unit().label();
    }

    static Measure distances(double[] distances, Distances measured) {
        double[] known = Arrays.stream(distances)
                .map(distance -> Double.isFinite(distance) ? distance : Double.NaN)
                .toArray();
        return new Measure(
                "distance",
                "Distance to service (" + measured.unit().label() + ")",
                Measure.Scope.VERTEX,
                Quantity.NUMBER,
                known);
    }

    static Finding worstServed(Dataset dataset, Site place, double distance, String unit) {
        String text = "The worst-served place is " + label(dataset, place) + ", at " + Words.number(distance) + " "
                + unit + ".";
        return about("worst-served", text, List.of(place));
    }

    /** Proven impossible because of these places. {@code reason} has one {@code %s} for them. */
    static Result.Builder infeasible(Dataset dataset, List<Site> places, String reason) {
        String text = reason.replace(
                "%s",
                Words.list(places.stream().map(place -> label(dataset, place)).toList()));
        return Result.infeasible(text).addFindings(List.of(about("out-of-reach", text, places)));
    }

    static List<Site> atVertices(int[] vertices) {
        return Arrays.stream(vertices).<Site>mapToObj(Site.AtVertex::new).toList();
    }

    static List<Site> placesOf(List<Service.Demand> demands) {
        return demands.stream().map(Service.Demand::place).toList();
    }

    static Finding about(String kind, String text, List<Site> places) {
        IntList vertices = new IntList();
        IntList edges = new IntList();
        for (Site place : places) {
            if (place instanceof Site.AtVertex at) {
                vertices.add(at.vertex());
            } else if (place instanceof Site.OnEdge on) {
                edges.add(on.edge());
            }
        }
        return new Finding(kind, Finding.WHOLE_PLAN, text, vertices.toArray(), edges.toArray());
    }

    private static String label(Dataset dataset, Site place) {
        return place instanceof Site.OnEdge on
                ? "the point " + Words.number(on.offset()) + " along " + dataset.edgeLabel(on.edge())
                : dataset.label(((Site.AtVertex) place).vertex());
    }

    /** A site on an edge has a territory without a center, and none if it is nearest to no vertex. */
    static List<Territory> territories(Dataset dataset, List<Site> sites, Space.Nearest nearest) {
        int[][] members = Groups.of(nearest.site(), sites.size());
        List<Territory> territories = new ArrayList<>();
        for (int i = 0; i < members.length; i++) {
            Site site = sites.get(i);
            if (members[i].length == 0) {
                continue;
            }
            if (site instanceof Site.AtVertex at) {
                territories.add(new Territory(dataset.name(at.vertex()), at.vertex(), members[i]));
            } else if (site instanceof Site.OnEdge on) {
                territories.add(new Territory(dataset.edgeLabel(on.edge()), Territory.NO_CENTER, members[i]));
            }
        }
        return territories;
    }
}
