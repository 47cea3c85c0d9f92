package org.bailiwick.server.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Territory;

/** Colors that color-blind users can tell apart: Paul Tol's schemes "light" and "muted". */
public final class Palette {
    public static final List<String> COLORS = List.of(
            "#77aadd", "#ee8866", "#eedd88", "#44bb99", "#ffaabb", "#99ddff", "#aaaa00", "#aa4499", "#117733",
            "#cc6677", "#332288", "#882255");

    /** The color of a territory that has none yet. */
    static final String UNSET = "";

    private Palette() {}

    /** Gives each territory without a color the one that its neighbors, and then the whole plan, use the least. */
    static List<Styled> complete(List<Styled> territories, Graph graph) {
        List<Styled> colored = new ArrayList<>(territories);
        int[] labels =
                Territory.labels(territories.stream().map(Styled::territory).toList(), graph.vertexCount());
        int[] uses = COLORS.stream()
                .mapToInt(color -> (int) territories.stream()
                        .filter(one -> one.color().equals(color))
                        .count())
                .toArray();
        for (int t = 0; t < colored.size(); t++) {
            Styled one = colored.get(t);
            if (one.color().equals(UNSET)) {
                int[] beside = colorsBeside(one.territory(), colored, labels, graph);
                int best = IntStream.range(0, COLORS.size())
                        .boxed()
                        .min(Comparator.<Integer>comparingInt(color -> beside[color])
                                .thenComparingInt(color -> uses[color]))
                        .orElseThrow();
                uses[best]++;
                colored.set(t, new Styled(one.key(), COLORS.get(best), one.locked(), one.territory()));
            }
        }
        return List.copyOf(colored);
    }

    private static int[] colorsBeside(Territory territory, List<Styled> all, int[] labels, Graph graph) {
        int[] beside = new int[COLORS.size()];
        for (int v : territory.members()) {
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                int other = labels[graph.head(arc)];
                int color = other < 0 || other == labels[v]
                        ? -1
                        : COLORS.indexOf(all.get(other).color());
                if (color >= 0) {
                    beside[color]++;
                }
            }
        }
        return beside;
    }
}
