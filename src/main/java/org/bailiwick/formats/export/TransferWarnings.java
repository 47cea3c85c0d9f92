package org.bailiwick.formats.export;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.export.TransferList.Copy;
import org.bailiwick.model.ByteSize;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FileCopies.Placed;
import org.bailiwick.model.Words;

/** What can go wrong on the way from one placement to another. */
final class TransferWarnings {
    private final Dataset dataset;
    private final List<Placed> before;
    private final List<Placed> after;
    private final List<String> warnings = new ArrayList<>();

    TransferWarnings(Dataset dataset, List<Placed> before, List<Placed> after) {
        this.dataset = dataset;
        this.before = before;
        this.after = after;
    }

    List<String> of(List<Copy> copies, double[] storage) {
        Map<String, Long> held = new HashMap<>();
        before.stream().filter(file -> file.hosts().length > 0).forEach(file -> held.put(file.file(), file.size()));
        Set<String> listed = after.stream().map(Placed::file).collect(Collectors.toSet());
        List<Copy> sourceless = copies.stream()
                .filter(copy -> copy.source() == TransferList.NO_SOURCE)
                .toList();
        add(
                "No computer holds these yet, so their copies have no source and must come from outside",
                sourceless.stream().map(Copy::file).filter(file -> !held.containsKey(file)));
        add(
                "These copies have no source, since no route leads from a holder, and must be made in another way before anything is deleted",
                sourceless.stream()
                        .filter(copy -> held.containsKey(copy.file()))
                        .map(copy -> copy.file() + " to " + dataset.label(copy.target())));
        add(
                "The deletions leave no copy at all of",
                after.stream()
                        .filter(file -> file.hosts().length == 0)
                        .map(Placed::file)
                        .filter(held::containsKey));
        add(
                "The later placement does not list these, so their copies are left alone",
                before.stream().map(Placed::file).filter(file -> held.containsKey(file) && !listed.contains(file)));
        add(
                "These have another size in the later placement, but the copies that stay are not renewed",
                after.stream()
                        .filter(file ->
                                Math.min(file.size(), held.getOrDefault(file.file(), TransferList.UNKNOWN_SIZE)) >= 0
                                        && held.getOrDefault(file.file(), file.size()) != file.size())
                        .map(Placed::file));
        addOverflows(copies, storage);
        return List.copyOf(warnings);
    }

    private void add(String text, Stream<String> items) {
        List<String> all = items.distinct().toList();
        if (!all.isEmpty()) {
            warnings.add(text + ": " + Words.list(all) + ".");
        }
    }

    /** A disk is fullest after the last copy. Every such host is named, however many there are. */
    private void addOverflows(List<Copy> copies, double[] storage) {
        double[] peak = new double[dataset.size()];
        before.forEach(file ->
                IntStream.of(file.hosts()).distinct().forEach(host -> peak[host] += (double) Math.max(0, file.size())));
        BitSet gaining = new BitSet();
        for (Copy copy : copies) {
            peak[copy.target()] += (double) Math.max(0, copy.size());
            gaining.set(copy.target());
        }
        gaining.stream()
                .filter(host -> peak[host] > storage[host])
                .forEach(host -> warnings.add(dataset.label(host) + " overflows before the deletions: it would hold "
                        + ByteSize.format(peak[host]) + ", which is " + ByteSize.format(peak[host] - storage[host])
                        + " more than its disk. Make room there first."));
    }
}
