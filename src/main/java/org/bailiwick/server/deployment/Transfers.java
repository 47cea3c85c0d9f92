package org.bailiwick.server.deployment;

import jakarta.inject.Singleton;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.export.TransferList;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.ByteSize;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FileCopies;
import org.bailiwick.problem.PerVertex;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.replicas.HostParameters;
import org.bailiwick.problem.replicas.RouteLength;
import org.jspecify.annotations.Nullable;

/** Works out the copies and deletions that lead to a version. Computers are counted as in its revision. */
@Singleton
class Transfers {
    private final Placements placements;

    /** What the transfers call the file where one is placed, and its bytes or {@link TransferList#UNKNOWN_SIZE}. */
    record OneFile(String name, long size) {
        static OneFile of(@Nullable String name, @Nullable String size) {
            return new OneFile(
                    name == null ? "file" : name,
                    size == null
                            ? TransferList.UNKNOWN_SIZE
                            : ByteSize.parse(size)
                                    .orElseThrow(() -> new BadInputException(
                                            "The fileSize \"" + size + "\" is no size. Write it as 40GB or 2TiB.")));
        }

        List<FileCopies.Placed> on(int[] hosts) {
            return List.of(new FileCopies.Placed(name, size, hosts));
        }
    }

    Transfers(Placements placements) {
        this.placements = placements;
    }

    /** @param from null for today: the existing and kept hosts, or a catalogue's current copies */
    TransferList between(@Nullable Placement from, Placement to, OneFile file) {
        if (from == null) {
            return to.placesCatalogue() ? ofCatalogue(null, to) : ofOneFile(file.on(existing(to)), to, file);
        }
        if (from.revision().datasetId() != to.revision().datasetId()) {
            throw new BadInputException(
                    "These plans are on different datasets, so no transfers lead from one to the other.");
        }
        if (from.placesCatalogue() != to.placesCatalogue()) {
            throw new BadInputException(
                    "One of these versions places a catalogue, and the other a single file. Choose two of a kind.");
        }
        IntUnaryOperator renumbered = v -> to.revision().vertexOf(from.revision(), v);
        int[] hosts = from.content().occupied();
        List<FileCopies.Placed> before = (from.placesCatalogue() ? from.files() : file.on(hosts))
                .stream()
                        .map(placed -> new FileCopies.Placed(
                                placed.file(),
                                placed.size(),
                                IntStream.of(placed.hosts())
                                        .map(renumbered)
                                        .filter(v -> v >= 0)
                                        .toArray()))
                        .toList();
        TransferList list = to.placesCatalogue() ? ofCatalogue(before, to) : ofOneFile(before, to, file);
        int[] gone =
                IntStream.of(hosts).filter(v -> renumbered.applyAsInt(v) < 0).toArray();
        if (gone.length == 0) {
            return list;
        }
        String warning = "These hosts are not in the network of " + to.name()
                + ", so nothing is copied from them or deleted there: "
                + from.dataset().labels(gone) + ".";
        return new TransferList(
                list.dataset(),
                list.copies(),
                list.deletions(),
                Stream.concat(Stream.of(warning), list.warnings().stream()).toList());
    }

    private static TransferList ofOneFile(List<FileCopies.Placed> before, Placement to, OneFile file) {
        return TransferList.between(to.dataset(), before, file.on(to.content().occupied()));
    }

    private TransferList ofCatalogue(@Nullable List<FileCopies.Placed> before, Placement to) {
        DiskParameters request = DiskParameters.of(to);
        Dataset network = to.dataset();
        return TransferList.between(
                network,
                before == null
                        ? TransferList.today(network, placements.catalogue(to).files())
                        : before,
                to.files(),
                request.bytes(network),
                request.distance() == RouteLength.HOPS);
    }

    private int[] existing(Placement placement) {
        Dataset network = placement.dataset();
        Problem<?> problem = Placements.problem(placement);
        if (problem != null
                && placements.parameters(placement, problem.parameterType()) instanceof HostParameters given) {
            BitSet hosts = PerVertex.marked(given.existing(), "existing", network);
            given.keepHosts().forEach(id -> hosts.set(network.require(id, "host to keep")));
            return hosts.stream().toArray();
        }
        return PerVertex.marked(null, "existing", network).stream().toArray();
    }
}
