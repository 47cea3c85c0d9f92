package org.bailiwick.server.networks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;

/** What a changed network lacks for a placement of replicas, said before a run is refused for it. */
final class NetworkGaps {
    private NetworkGaps() {}

    static List<Notice> of(Dataset network) {
        List<Notice> notices = new ArrayList<>();
        Graph graph = network.graph();
        warn(network, v -> graph.firstArc(v) == graph.endArc(v), "No link reaches ", ".", notices);
        network.column(ComputerAttribute.DEMAND.column())
                .ifPresent(demand -> warn(
                        network,
                        v -> demand.text(v).isEmpty(),
                        "There is no demand for ",
                        ". A run that reads this column needs one for every computer, with 0 for none.",
                        notices));
        return notices;
    }

    private static void warn(Dataset network, IntPredicate lacks, String opening, String ending, List<Notice> notices) {
        int[] computers = IntStream.range(0, network.size()).filter(lacks).toArray();
        if (computers.length > 0) {
            notices.add(new Notice(
                    Notice.Kind.WARNING,
                    opening + network.labels(computers) + ending,
                    IntStream.of(computers).mapToObj(network::id).toList()));
        }
    }
}
