package org.bailiwick.benchmark;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bailiwick.model.Dataset;

/** The runs of the district benchmark. */
final class DistrictRuns {
    /** @param published the best value known, in the units of the result; NaN when there is none */
    record Run(
            String name,
            Supplier<Dataset> map,
            ObjectNode parameters,
            double seconds,
            double published,
            String peers) {}

    private DistrictRuns() {}

    static List<Run> all() {
        return Stream.of(publishedRuns(), ruleRuns(), chamberRuns(), blockRuns())
                .flatMap(runs -> runs)
                .toList();
    }

    private static Stream<Run> publishedRuns() {
        List<Run> runs = new ArrayList<>();
        for (Map<String, String> row : DistrictMaps.rows(DistrictMaps.ROOT.resolve("best-known.csv"))) {
            String instance = row.get("instance");
            String kind = row.get("objective_kind");
            boolean inertia = kind.equals("hess_km_rounded");
            if (!instance.endsWith("2010") || !(inertia || kind.equals("cut_edges"))) {
                continue;
            }
            ObjectNode parameters = parameters(Integer.parseInt(row.get("k")))
                    .put("min", Long.parseLong(row.get("lower")))
                    .put("max", Long.parseLong(row.get("upper")))
                    .put("objective", inertia ? "inertia" : "cut-edges")
                    .put("roundDistanceTo", 1000);
            boolean proven = row.get("proven_optimal").equals("yes");
            double unit = inertia ? 1e6 : 1;
            double value =
                    row.get("value").equals("infeasible") ? Double.NaN : Double.parseDouble(row.get("value")) * unit;
            String peers = row.get("value") + (proven ? ", proven" : ", open") + " (Gurobi, "
                    + row.get("published_solver_seconds") + " s)" + gerryChain(instance, inertia ? kind : "cut edges");
            Supplier<Dataset> map = () -> DistrictMaps.published(instance);
            double seconds = instance.startsWith("pennsylvania") ? 30 : 10;
            runs.add(new Run((inertia ? "inertia/" : "cut-edges/") + instance, map, parameters, seconds, value, peers));
            Path plan = DistrictMaps.ROOT.resolve(instance).resolve("plan-hess.csv");
            if (inertia && proven && Files.exists(plan)) {
                ObjectNode fixed = parameters.deepCopy();
                ArrayNode centers = fixed.putArray("centers");
                DistrictMaps.rows(plan).stream()
                        .filter(member -> member.get("is_center").equals("1"))
                        .forEach(center -> centers.add(center.get("id")));
                runs.add(new Run("fixed-centers/" + instance, map, fixed, seconds, value, row.get("value")));
            }
        }
        return runs.stream();
    }

    private static String gerryChain(String instance, String objective) {
        return DistrictMaps.rows(DistrictMaps.ROOT.resolve("gerrychain-baseline.csv")).stream()
                .filter(row ->
                        row.get("instance").equals(instance) && row.get("run").endsWith(": " + objective))
                .map(row -> row.get("best_value"))
                .min(Comparator.comparingDouble(Double::parseDouble))
                .map(value -> "; GerryChain " + value + " in a minute")
                .orElse("");
    }

    private static Stream<Run> ruleRuns() {
        Supplier<Dataset> iowa = () -> DistrictMaps.read(
                "iowa-counties-2020/IA_counties.shp", "GEOID20", "population", "iowa-counties-2020/units.csv");
        Supplier<Dataset> pennsylvania = () -> DistrictMaps.published("pennsylvania-tracts-2010");
        return Stream.of(
                new Run(
                        "polsby-popper/iowa-counties-2020",
                        iowa,
                        parameters(4).put("objective", "polsby-popper"),
                        10,
                        2.056994,
                        "2.056994, proven (Gurobi, 34.64 s), in another projection"),
                new Run(
                        "deviation/iowa-counties-2010",
                        () -> DistrictMaps.published("iowa-counties-2010"),
                        parameters(4).put("objective", "deviation"),
                        10,
                        Double.NaN,
                        "GerryChain 446 in a minute"),
                new Run(
                        "deviation/pennsylvania-tracts-2010",
                        pennsylvania,
                        parameters(18).put("objective", "deviation"),
                        10,
                        Double.NaN,
                        ""),
                new Run(
                        "keep-counties/pennsylvania-tracts-2010",
                        pennsylvania,
                        parameters(18).put("keepTogether", "county"),
                        10,
                        Double.NaN,
                        ""));
    }

    private static Stream<Run> chamberRuns() {
        Path root = DistrictMaps.ROOT.resolveSibling("legislatures");
        List<Run> runs = new ArrayList<>();
        for (Map<String, String> row : DistrictMaps.rows(root.resolve("chambers.csv"))) {
            String name = row.get("state") + "-" + row.get("chamber");
            Supplier<Dataset> map = () -> DistrictMaps.precincts(root.resolve(row.get("state")));
            ObjectNode plain = parameters(Integer.parseInt(row.get("k")))
                    .put("min", Long.parseLong(row.get("lower")))
                    .put("max", Long.parseLong(row.get("upper")));
            ObjectNode counties = plain.deepCopy().put("keepTogether", "county");
            String least = row.get("least_splits");
            String peers = least + " on blocks (Gurobi); enacted " + row.get("enacted_splits");
            runs.add(new Run(
                    "chamber/splits/" + name,
                    map,
                    counties.deepCopy().put("objective", "splits"),
                    30,
                    Double.parseDouble(least),
                    peers));
            if (!row.get("chamber").equals("senate")) {
                runs.add(new Run(
                        "chamber/capped/" + name,
                        map,
                        counties.put("maxSplits", Integer.parseInt(row.get("enacted_splits"))),
                        30,
                        Double.NaN,
                        peers));
                runs.add(new Run("chamber/free/" + name, map, plain, 30, Double.NaN, ""));
            }
        }
        return runs.stream();
    }

    private static Stream<Run> blockRuns() {
        ObjectNode exact = parameters(20).put("tolerance", 0);
        Supplier<Dataset> denver = () -> DistrictMaps.read("denver-blocks/DenverCo_blocks.zip", "GEOID20", "TOTPOP20");
        ObjectNode council = parameters(11).put("bridgeIslands", true);
        ObjectNode plain = council.deepCopy().put("tolerance", "2%");
        ObjectNode priced = plain.deepCopy().put("borderCost", "200%").put("deviationCost", "200%");
        return Stream.of(
                new Run("denver/2%", denver, plain, 10, Double.NaN, ""),
                new Run("denver/2%-priced", denver, priced, 10, Double.NaN, ""),
                new Run("denver/one-person", denver, council.deepCopy().put("tolerance", 0), 10, Double.NaN, ""),
                new Run("denver/0.01%", denver, council.put("tolerance", "0.01%"), 10, Double.NaN, ""),
                new Run("grid/25k", () -> DistrictMaps.blocks(158, 1), exact, 6, Double.NaN, ""),
                new Run("grid/250k", () -> DistrictMaps.blocks(500, 1), exact, 60, Double.NaN, ""),
                new Run("grid/1000k", () -> DistrictMaps.blocks(1000, 1), exact, 60, Double.NaN, ""));
    }

    private static ObjectNode parameters(int count) {
        return JsonNodeFactory.instance.objectNode().put("count", count);
    }
}
