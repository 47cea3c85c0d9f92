package org.bailiwick.formats.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bailiwick.formats.layer.Layers;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.Column;

/** A table, or the attributes of a layer, with the places of its rows where it gives them. */
public record PlacedTable(Table table, Optional<Locations> places) {
    /** Of a file with several layers, the points are read. */
    public static PlacedTable read(Path file, Reading reading) {
        if (InputFiles.isLayer(file)) {
            Layer layer = Layers.read(file, reading, 0);
            return new PlacedTable(Table.of(layer), Optional.of(Locations.of(layer.geometries(), layer.system())));
        }
        Table table = TableReader.read(file, reading.options());
        reading.addAll(table.notices());
        List<Column> fields = table.toColumns();
        return new PlacedTable(
                table,
                Locations.ofDegrees(table.source(), fields)
                        .or(() -> Locations.ofCoordinates(table.source(), fields, reading)));
    }
}
