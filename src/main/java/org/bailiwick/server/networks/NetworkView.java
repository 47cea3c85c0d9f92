package org.bailiwick.server.networks;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.LengthUnit;

/**
 * A network as its editor shows it.
 *
 * @param lengthUnit the symbol of the unit of the links' lengths; empty where it is not known
 * @param links in the order in which link loads count them
 * @param attributes those of demand, cost, existing, forbidden, domain, storage and supply that have a column
 */
@Internal
public record NetworkView(String lengthUnit, List<LinkView> links, List<AttributeValues> attributes) {
    /** One text for each computer, empty where it is missing. */
    public record AttributeValues(String name, List<String> values) {}

    public static NetworkView of(Dataset network) {
        if (network.kind() != Dataset.Kind.NETWORK) {
            throw new BadInputException("Only a network has computers and links.");
        }
        LengthUnit unit = network.edges().lengthUnit();
        return new NetworkView(
                unit == LengthUnit.UNKNOWN ? "" : unit.symbol(),
                LinkView.of(network),
                Stream.of(ComputerAttribute.values())
                        .flatMap(attribute -> network.column(attribute.column()).stream()
                                .map(column -> new AttributeValues(
                                        attribute.column(),
                                        IntStream.range(0, column.size())
                                                .mapToObj(v -> attribute.shown(column, v))
                                                .toList())))
                        .toList());
    }
}
