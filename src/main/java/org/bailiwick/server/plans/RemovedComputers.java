package org.bailiwick.server.plans;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.bailiwick.problem.ParameterKind;
import org.bailiwick.problem.ParameterSpec;
import org.bailiwick.problem.catalogue.Catalogue;
import org.bailiwick.server.content.Content;
import org.jspecify.annotations.Nullable;

/** What a plan loses when it is carried to a revision of a network that lacks some of its computers. */
final class RemovedComputers {
    private RemovedComputers() {}

    /** Takes them out of the lists of hosts, and of a catalogue that the parameters spell out. */
    static void dropFrom(ObjectNode parameters, @Nullable String problem, Dataset network) {
        if (problem == null || network.kind() != Dataset.Kind.NETWORK) {
            return;
        }
        for (ParameterSpec spec : ParameterSpec.of(Catalogue.named(problem).parameterType())) {
            JsonNode value = parameters.path(spec.name());
            if (spec.kind() == ParameterKind.VERTICES) {
                dropIds(value, network);
            } else if (spec.kind() == ParameterKind.FILES && value.isArray()) {
                value.forEach(file ->
                        Stream.of("reads", "current", "pinned").forEach(field -> dropIds(file.path(field), network)));
            }
        }
    }

    static List<Notice> notices(Content before, Dataset former, Content after, Dataset network) {
        List<Notice> notices = new ArrayList<>();
        int[] hosts = IntStream.of(before.occupied())
                .filter(v -> network.find(former.id(v)).isEmpty())
                .toArray();
        if (hosts.length > 0) {
            notices.add(Notice.of(
                    Notice.Kind.WARNING,
                    "The plan has lost what was at " + former.labels(hosts) + ", which this revision does not have."));
        }
        int[] labels = Territory.labels(after.plain(), network.size());
        int[] formerLabels = Territory.labels(before.plain(), former.size());
        int[] unassigned = IntStream.range(0, network.size())
                .filter(v -> labels[v] < 0
                        && former.find(network.id(v)).stream().allMatch(origin -> formerLabels[origin] >= 0))
                .toArray();
        if (unassigned.length > 0 && !before.territories().isEmpty()) {
            notices.add(new Notice(
                    Notice.Kind.WARNING,
                    "Now unassigned: " + network.labels(unassigned) + ". Assign them, or solve again.",
                    IntStream.of(unassigned).mapToObj(network::id).toList()));
        }
        int lost = alongEdges(before) - alongEdges(after);
        if (lost > 0 && network.kind() == Dataset.Kind.NETWORK) {
            notices.add(Notice.of(
                    Notice.Kind.WARNING,
                    "The plan has lost " + Words.count(lost, "place")
                            + " along links that were removed or have another length."));
        }
        return notices;
    }

    private static int alongEdges(Content content) {
        return content.features().spans().size()
                + (int) content.features().sites().stream()
                        .filter(site -> site.edge() != null)
                        .count();
    }

    private static void dropIds(JsonNode ids, Dataset network) {
        if (ids instanceof ArrayNode list) {
            list.removeIf(id -> network.find(id.asText()).isEmpty());
        } else if (ids instanceof ObjectNode byId) {
            byId.remove(byId.propertyStream()
                    .map(Map.Entry::getKey)
                    .filter(id -> network.find(id).isEmpty())
                    .toList());
        }
    }
}
