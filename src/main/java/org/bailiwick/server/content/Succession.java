package org.bailiwick.server.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Pairing;
import org.bailiwick.model.Territory;

/** Dresses a new plan like the one before it: each territory takes after the one that it overlaps most. */
public final class Succession {
    private static final Pattern NUMBERED = Pattern.compile("(\\p{L}+ )?\\d{1,9}");

    private final Content before;
    private final List<Territory> territories;
    private final Dataset dataset;
    private final int[] partners;

    public Succession(Content before, List<Territory> territories, Dataset dataset) {
        this.before = before;
        this.territories = territories;
        this.dataset = dataset;
        partners = Pairing.match(before.plain(), territories, dataset);
    }

    /** The plan under its own names, as a file gave them. */
    public Content keepingNames(Features features) {
        return new Content(
                styled(territories.stream().map(Territory::name).toList(), false),
                new int[0],
                features,
                Explanation.NONE);
    }

    /**
     * A solver's plan. Territories that it merely numbered take their partners' names and order; those that it named,
     * as after their centers, keep their names.
     */
    public Content solved(Features features, Explanation explanation, boolean keepsLocks) {
        int[] lockedUnits = keepsLocks ? before.lockedUnits() : new int[0];
        // Spans refer to their pieces by position.
        if (!merelyNumbered() || !features.spans().isEmpty()) {
            return new Content(
                    styled(territories.stream().map(Territory::name).toList(), keepsLocks),
                    lockedUnits,
                    features,
                    explanation);
        }
        List<Styled> styled = styled(inheritedNames(), keepsLocks);
        int[] order = IntStream.range(0, styled.size())
                .boxed()
                .sorted(Comparator.comparingInt(t -> partners[t] < 0 ? Integer.MAX_VALUE : partners[t]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Content(
                IntStream.of(order).mapToObj(styled::get).toList(),
                lockedUnits,
                features,
                explanation.reordered(order));
    }

    private boolean merelyNumbered() {
        return IntStream.range(0, territories.size()).allMatch(t -> {
            Territory territory = territories.get(t);
            boolean afterCenter = territory.center() != Territory.NO_CENTER
                    && territory.name().equals(dataset.name(territory.center()));
            return NUMBERED.matcher(territory.name()).matches()
                    && number(territory) == t + 1
                    && !(afterCenter && allAfterCenters());
        });
    }

    private boolean allAfterCenters() {
        return territories.stream()
                .allMatch(
                        one -> one.center() != Territory.NO_CENTER && one.name().equals(dataset.name(one.center())));
    }

    private static int number(Territory territory) {
        return Integer.parseInt(territory.name().replaceFirst("\\D+", ""));
    }

    private List<String> inheritedNames() {
        Set<String> inherited = IntStream.of(partners)
                .filter(partner -> partner >= 0)
                .mapToObj(partner -> before.territories().get(partner).name())
                .collect(Collectors.toSet());
        Iterator<String> free = territories.stream()
                .map(Territory::name)
                .filter(name -> !inherited.contains(name))
                .iterator();
        return IntStream.of(partners)
                .mapToObj(partner -> partner < 0
                        ? free.next()
                        : before.territories().get(partner).name())
                .toList();
    }

    private List<Styled> styled(List<String> names, boolean keepsLocks) {
        int nextKey = Styled.nextKey(before.territories());
        List<Styled> styled = new ArrayList<>();
        for (int t = 0; t < territories.size(); t++) {
            Territory named = territories.get(t).named(names.get(t));
            if (partners[t] < 0) {
                styled.add(new Styled(nextKey++, Palette.UNSET, false, named));
            } else {
                Styled partner = before.territories().get(partners[t]);
                styled.add(new Styled(partner.key(), partner.color(), keepsLocks && partner.locked(), named));
            }
        }
        return Palette.complete(styled, dataset.graph());
    }
}
