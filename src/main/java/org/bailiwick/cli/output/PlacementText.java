package org.bailiwick.cli.output;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.ByteSize;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FileCopies;
import org.bailiwick.model.LinkLoad;
import org.bailiwick.model.PhysicalLinks;
import org.bailiwick.model.Words;

/** The tables of a placement: what its links carry, and where its files go. */
final class PlacementText {
    private static final int MOST_ROWS = 20;

    private PlacementText() {}

    /** The fullest first. Parallel links have a row each, and are told apart by their ids. */
    static void printLoads(Terminal terminal, Dataset dataset, List<LinkLoad> loads) {
        if (loads.isEmpty()) {
            return;
        }
        PhysicalLinks links = dataset.edges().physicalLinks();
        int[] parallel = new int[dataset.graph().edgeCount()];
        Arrays.stream(links.edges()).forEach(edge -> parallel[edge]++);
        TextTable table = new TextTable(List.of("From", "To", "Link", "Load", "Capacity", "Used"));
        loads.stream()
                .sorted(Comparator.comparingDouble(LinkLoad::utilization).reversed())
                .limit(MOST_ROWS)
                .forEach(load -> table.add(List.of(
                        dataset.label(load.from()),
                        dataset.label(load.to()),
                        parallel[load.edge()] > 1 ? links.ids().get(load.link()) : "",
                        Bandwidth.format((double) load.bitsPerSecond()),
                        Bandwidth.format((double) load.capacity()),
                        String.format(Locale.ROOT, "%.1f%%", 100 * load.utilization()))));
        table.print(terminal);
        printRest(terminal, loads.size(), "more link", " with a load; --json prints all.");
    }

    /** In the catalogue's order. */
    static void printCopies(Terminal terminal, Dataset dataset, FileCopies copies) {
        TextTable table = new TextTable(List.of("File", "Size", "Hosts"));
        copies.files().stream()
                .limit(MOST_ROWS)
                .forEach(file -> table.add(List.of(
                        file.file(),
                        ByteSize.format((double) file.size()),
                        file.hosts().length == 0 ? "none" : dataset.labels(file.hosts()))));
        table.print(terminal);
        printRest(terminal, copies.files().size(), "more file", "; --out saves all.");
    }

    private static void printRest(Terminal terminal, int rows, String noun, String advice) {
        if (rows > MOST_ROWS) {
            terminal.print("… and " + Words.count(rows - MOST_ROWS, noun) + advice);
        }
    }
}
