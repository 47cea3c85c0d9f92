package org.bailiwick.score;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;

/**
 * The votes of two parties.
 *
 * @param of "A:B" for their columns, or "A1+A2:B1+B2" for the mean of several elections. An ending such as "@3%" says how
 *     far from 50% a district is still competitive.
 * @param partyA what to call the party of A; if blank, its column says
 */
public record Election(String name, String of, String partyA, String partyB) implements Subject {
    private static final double USUAL_BAND = 0.05;

    public static Election of(String of) {
        return new Election("", of, "", "");
    }

    @Override
    public Topic topic() {
        return Topic.ELECTION;
    }

    @Override
    public String title() {
        return name.isBlank() ? of : name;
    }

    @Override
    public DistrictVotes tally(ScoredPlan plan) {
        Dataset dataset = plan.dataset();
        List<ColumnSum> sides = sides(dataset);
        return new DistrictVotes(plan, party(partyA, sides.get(0), plan), party(partyB, sides.get(1), plan), band());
    }

    /** The elections of which it is the mean, if it is one. */
    public List<Election> parts(Dataset dataset) {
        List<ColumnSum> sides = sides(dataset);
        List<String> a = sides.get(0).names();
        List<String> b = sides.get(1).names();
        String ending = of.substring(setting().columns().length());
        return IntStream.range(0, a.size() > 1 ? a.size() : 0)
                .mapToObj(i -> new Election("", a.get(i) + ":" + b.get(i) + ending, partyA, partyB))
                .toList();
    }

    /** A's share of each unit's votes; NaN where there are none. */
    public double[] unitShares(Dataset dataset) {
        List<ColumnSum> sides = sides(dataset);
        double[] a = sides.get(0).values(dataset);
        double[] b = sides.get(1).values(dataset);
        return IntStream.range(0, a.length)
                .mapToDouble(v -> a[v] / (a[v] + b[v]))
                .toArray();
    }

    ShareCount count(Dataset dataset, ShareBand band) {
        List<ColumnSum> sides = sides(dataset);
        double[] a = sides.get(0).values(dataset);
        double[] b = sides.get(1).values(dataset);
        return new ShareCount(
                a, IntStream.range(0, a.length).mapToDouble(v -> a[v] + b[v]).toArray(), band);
    }

    double band() {
        return setting().fraction();
    }

    private Setting setting() {
        return Setting.of(of, USUAL_BAND, 0.5);
    }

    private List<ColumnSum> sides(Dataset dataset) {
        List<ColumnSum> sides = ColumnSum.pair(setting().columns(), ':', dataset, "DEM:REP");
        List<String> a = sides.get(0).names();
        List<String> b = sides.get(1).names();
        boolean subtracts =
                sides.stream().flatMap(side -> side.terms().stream()).anyMatch(term -> term.sign() < 0);
        if (a.size() != b.size() || subtracts || !Collections.disjoint(a, b)) {
            throw new BadInputException(
                    "In \"" + of + "\", each party needs a column of its own for each election, as in"
                            + " DEM:REP or DEM16+DEM20:REP16+REP20.");
        }
        return sides;
    }

    private static DistrictVotes.Party party(String given, ColumnSum side, ScoredPlan plan) {
        List<String> columns = side.names();
        String name = given.isBlank() ? RoleSuggestions.party(columns.get(0)).orElse(String.join("+", columns)) : given;
        return new DistrictVotes.Party(name, plan.totals(side.values(plan.dataset())), columns.size());
    }
}
