package org.bailiwick.server.networks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;
import org.bailiwick.server.tiles.Tiles;

/** Makes a newer file the next state of a network. Computers are the same where their ids are. */
@Internal
public final class NewerFile {
    private NewerFile() {}

    /** Columns that the file lacks, such as demands that were set by hand, stay with their computers. */
    public static RevisedNetwork after(Dataset before, Shapes shapesBefore, Imported file) {
        Dataset read = file.dataset();
        if (read.kind() != Dataset.Kind.NETWORK || Tiles.hasPolygons(file.shapes())) {
            throw new BadInputException("This file holds a map, not a network. Add it as a dataset of its own.");
        }
        int[] origins = read.vertices().ids().stream()
                .mapToInt(id -> before.find(id).orElse(-1))
                .toArray();
        if (IntStream.of(origins).allMatch(v -> v < 0)) {
            throw new BadInputException("No computer in this file has an id of this network, such as \"" + before.id(0)
                    + "\". Check the column of the ids, or add the file as a dataset of its own.");
        }
        List<Column> lacking = before.vertices().columns().stream()
                .filter(column -> read.column(column.name()).isEmpty())
                .toList();
        Dataset network = read.withColumns(
                Stream.concat(read.vertices().columns().stream(), new ColumnDrafts(lacking, origins).columns().stream())
                        .toList(),
                read.vertices().population());
        List<Notice> notices = new ArrayList<>();
        if (!lacking.isEmpty()) {
            notices.add(Notice.of(
                    Notice.Kind.ASSUMED,
                    "These columns are not in the file, and keep their values: "
                            + Words.list(lacking.stream().map(Column::name).toList()) + "."));
        }
        notices.addAll(NetworkGaps.of(network));
        notices.addAll(file.notices());
        return RevisedNetwork.after(before, shapesBefore, network, file.shapes(), notices);
    }
}
