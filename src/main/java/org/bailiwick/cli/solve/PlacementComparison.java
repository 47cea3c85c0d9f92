package org.bailiwick.cli.solve;

import java.nio.file.Path;
import java.util.List;
import org.bailiwick.cli.output.Terminal;
import org.bailiwick.cli.output.TextTable;
import org.bailiwick.formats.catalogue.CatalogueReader;
import org.bailiwick.formats.export.TransferList;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FileCopies.Placed;

/** Compares two saved placements of a catalogue of files. */
final class PlacementComparison {
    private PlacementComparison() {}

    record ChangesJson(List<CopyJson> copiesAdded, List<CopyJson> copiesRemoved, List<String> warnings) {}

    record CopyJson(String file, String host) {}

    static boolean holdsCopies(Path file, SideFile side) {
        return side.read(options -> CatalogueReader.holdsCopies(file, options));
    }

    static List<Placed> read(Path file, SideFile side, Dataset dataset, Terminal terminal) {
        return TransferList.today(
                dataset, side.read(terminal, reading -> CatalogueReader.readCopies(file, dataset, reading)));
    }

    static void print(TransferList list, boolean json, Terminal terminal) {
        Dataset dataset = list.dataset();
        if (json) {
            terminal.printJson(new ChangesJson(
                    list.copies().stream()
                            .map(copy -> new CopyJson(copy.file(), dataset.id(copy.target())))
                            .toList(),
                    list.deletions().stream()
                            .map(gone -> new CopyJson(gone.file(), dataset.id(gone.host())))
                            .toList(),
                    list.warnings()));
            return;
        }
        terminal.print(list.summary());
        TextTable table = new TextTable(List.of("File", "Host", "Change", "Source"));
        list.copies()
                .forEach(copy -> table.add(List.of(
                        copy.file(),
                        dataset.label(copy.target()),
                        "added",
                        copy.source() == TransferList.NO_SOURCE ? "none" : dataset.label(copy.source()))));
        list.deletions().forEach(gone -> table.add(List.of(gone.file(), dataset.label(gone.host()), "removed", "")));
        table.print(terminal);
    }
}
