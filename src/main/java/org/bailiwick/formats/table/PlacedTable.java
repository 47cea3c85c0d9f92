package org.bailiwick.formats.table;

import java.nio.file.Path;
import java.util.Optional;
import org.bailiwick.formats.layer.Layers;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;

/** A table, or the attributes of a layer, with the places of its rows where it gives them. */
public record PlacedTable(Table table, Optional<Locations> places) {
    public static PlacedTable read(Path file, Reading reading) {
        return read(file, PointFrame.UNKNOWN, reading);
    }

    /** Of a file with several layers, the points are read. Asks where it is in doubt which columns hold the places. */
    public static PlacedTable read(Path file, PointFrame frame, Reading reading) {
        if (InputFiles.isLayer(file)) {
            Layer layer = Layers.read(file, reading, 0);
            return new PlacedTable(Table.of(layer), Optional.of(Locations.of(layer.geometries(), layer.system())));
        }
        Table table = TableReader.read(file, reading.options());
        reading.addAll(table.notices());
        PositionChoice choice = PositionChoice.onMap(
                table.source(),
                table.toColumns(),
                values -> frame.holds(values, reading),
                ReadOption.X_FIELD,
                ReadOption.Y_FIELD,
                reading);
        Optional<Locations> places = choice.decide(false)
                .map(found -> frame.place(table.source(), found, reading))
                .or(() -> inShapeColumn(table, reading));
        if (places.isEmpty()) {
            choice.doubt("It is not plain which column of " + table.source() + " holds the longitude or easting.")
                    .ifPresent(question -> {
                        throw question;
                    });
        }
        return new PlacedTable(table, places);
    }

    /** A point inside each shape of a column of well-known text or binary, if there is one. */
    public static Optional<Locations> inShapeColumn(Table table, Reading reading) {
        return ShapeColumn.find(table, reading)
                .map(column -> column.layer(reading))
                .map(layer -> Locations.of(layer.geometries(), layer.system()));
    }
}
