package org.bailiwick.formats.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bailiwick.formats.edges.Matrix;
import org.bailiwick.formats.netbox.NetboxPages;
import org.bailiwick.formats.netbox.NetboxTables;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Column;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Reads networks from GraphML, GML, DOT, node-link JSON, link lists and matrices, with the table of computers that the options name. */
public final class NetworkReader {
    private NetworkReader() {}

    /** From a file that {@link GraphFile} reads. */
    public static Imported read(Path file, Reading reading) {
        return read(GraphFile.read(file, reading), reading);
    }

    /** From the saved pages of NetBox's API. */
    public static Imported readPages(List<Path> pages, Reading reading) {
        return read(GraphFile.of(new NetboxPages(pages, reading), reading), reading);
    }

    private static Imported read(GraphFile graph, Reading reading) {
        Table nodes = graph.nodes();
        LinkList.Links links =
                new LinkList(graph.edges(), 0, 1).links(NetworkDraft.idsOf(nodes, 0), graph.directed()::get, reading);
        List<Column> attributes = nodes.texts();
        Column id = new RoleChoice(ReadOption.ID, "each computer's id", nodes.source(), attributes, reading)
                .add(attributes.get(0), Clue.strong("the links name their ends by it"))
                .require();
        int idColumn = nodes.header().indexOf(id.name());
        List<String> fields = new ArrayList<>(nodes.header());
        fields.addAll(graph.edges().header().subList(2, graph.edges().header().size()));
        return new NetworkDraft(
                        nodes.source(),
                        NetworkDraft.idsOf(nodes, idColumn),
                        NetworkDraft.columnsOf(nodes, 0, reading),
                        links,
                        Optional.empty(),
                        graph.crs(),
                        fields)
                .finish(reading);
    }

    /** Whether each row of the table joins two things, or the table is a matrix of links. */
    public static boolean isLinkList(Table table) {
        return isLinkList(table, new Reading(ReadOptions.NONE, Monitor.NONE));
    }

    /** The same, where the user may have named the ends. */
    public static boolean isLinkList(Table table, Reading reading) {
        return NetboxTables.accepts(table) || LinkTables.holdsLinks(table, reading);
    }

    /** From a link list or a matrix. A link that it gives in both directions is one link. */
    public static Imported read(Table table, Reading reading) {
        reading.addAll(table.notices());
        if (NetboxTables.accepts(table)) {
            LinkList list = LinkTables.list(NetboxTables.linkList(table, reading), reading);
            return read(list, list.computers(), false, reading);
        }
        Optional<Matrix> matrix =
                reading.options().get(ReadOption.FROM_FIELD).isPresent() ? Optional.empty() : Matrix.of(table);
        if (matrix.isPresent()) {
            return read(matrix.get(), reading);
        }
        LinkList list = LinkTables.list(table, reading);
        return read(list, list.computers(), true, reading);
    }

    private static Imported read(Matrix matrix, Reading reading) {
        Table entries = matrix.entries();
        reading.notice(
                Notice.Kind.ASSUMED,
                entries.source() + " was read as a matrix, with a link for each entry that is not empty or 0."
                        + (matrix.isNumbered() ? " Its computers are numbered from 1." : ""));
        Imported network = read(new LinkList(entries, 0, 1), matrix.names(), true, reading);
        boolean used = reading.applied().get(ReadOption.CAPACITY).isPresent()
                || reading.applied().get(ReadOption.LENGTH).isPresent();
        if (entries.header().size() > 2 && !used) {
            Column values = entries.texts().get(2);
            throw new BadInputException(
                    entries.source() + " is a matrix that does not say what its numbers are. Name \"" + values.name()
                            + "\" as the capacity or as the length, or write capacity_mbps, length_km or the like in its"
                            + " corner.",
                    Question.between(ReadOption.CAPACITY.key(), List.of(RoleChoice.candidate(values))));
        }
        return network;
    }

    /** @param directed whether a row that runs the other way is the other half of a link */
    private static Imported read(LinkList list, List<String> ids, boolean directed, Reading reading) {
        Table table = list.table();
        Limits.require(table.rowCount(), Limits.LINKS, table.source(), "links");
        Limits.require(ids.size(), Limits.UNITS, table.source(), "computers");
        warnOfLookalikes(ids, reading);
        LinkList.Links links = list.links(ids, row -> directed, reading);
        return new NetworkDraft(table.source(), ids, List.of(), links, Optional.empty(), "", table.header())
                .finish(reading);
    }

    private static void warnOfLookalikes(List<String> ids, Reading reading) {
        List<String> alike = IdMatcher.lookalikes(ids);
        if (!alike.isEmpty()) {
            reading.notice(
                    Notice.Kind.WARNING,
                    "Ids that differ only in letter case, punctuation or zeros are different computers: "
                            + Words.list(alike) + ".",
                    alike);
        }
    }
}
