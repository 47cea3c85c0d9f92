package org.bailiwick.server.imports;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.server.tiles.Tiles;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** As much of a preview as its tiles need, in a file. The process that read the upload writes it, and a server draws it. */
final class Drawing {
    /** Among an import's files. An upload's own all lie in folders. */
    static final String PATH = "drawing";

    private Drawing() {}

    static void write(Dataset dataset, Shapes shapes, Path file) {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeUTF(dataset.kind().name());
            out.writeBoolean(shapes.schematic());
            writeShapes(shapes.vertices(), out);
            writeShapes(shapes.edges(), out);
            for (int v = 0; v < dataset.size(); v++) {
                writeBytes(dataset.name(v).getBytes(StandardCharsets.UTF_8), out);
            }
            Graph graph = dataset.graph();
            out.writeInt(graph.edgeCount());
            for (int e = 0; e < graph.edgeCount(); e++) {
                out.writeInt(graph.from(e));
                out.writeInt(graph.to(e));
                out.writeLong(dataset.edges().capacities()[e]);
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    static Tiles read(Path file) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            Dataset.Kind kind = Dataset.Kind.valueOf(in.readUTF());
            boolean schematic = in.readBoolean();
            Shapes shapes = new Shapes(readShapes(in), readShapes(in), schematic);
            int size = shapes.vertices().size();
            List<String> names = new ArrayList<>();
            while (names.size() < size) {
                names.add(new String(readBytes(in), StandardCharsets.UTF_8));
            }
            List<String> ids =
                    IntStream.range(0, size).mapToObj(String::valueOf).toList();
            Dataset.Vertices vertices = new Dataset.Vertices(ids, names, List.of(), null, Footprints.unknown(size));
            return Tiles.of(new Dataset(kind, vertices, readEdges(size, in)), shapes);
        } catch (IOException | ParseException fault) {
            throw new IllegalStateException("The drawing of a preview is damaged", fault);
        }
    }

    private static Edges readEdges(int size, DataInputStream in) throws IOException {
        int[] from = new int[in.readInt()];
        int[] to = new int[from.length];
        long[] capacities = new long[from.length];
        for (int e = 0; e < from.length; e++) {
            from[e] = in.readInt();
            to[e] = in.readInt();
            capacities[e] = in.readLong();
        }
        return Edges.of(new Graph(size, from, to)).withCapacities(capacities);
    }

    private static void writeShapes(List<Geometry> shapes, DataOutputStream out) throws IOException {
        WKBWriter wkb = new WKBWriter();
        out.writeInt(shapes.size());
        for (Geometry shape : shapes) {
            writeBytes(wkb.write(shape), out);
        }
    }

    private static List<Geometry> readShapes(DataInputStream in) throws IOException, ParseException {
        WKBReader wkb = new WKBReader(Shapes.FACTORY);
        List<Geometry> shapes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            shapes.add(wkb.read(readBytes(in)));
        }
        return shapes;
    }

    private static void writeBytes(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static byte[] readBytes(DataInputStream in) throws IOException {
        return in.readNBytes(in.readInt());
    }
}
