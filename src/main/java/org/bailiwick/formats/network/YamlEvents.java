package org.bailiwick.formats.network;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.bailiwick.formats.source.Limits;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.parser.Parser;

/** Passes on a parser's events while their number is within the limit. An alias counts as all that it stands for. */
final class YamlEvents implements Parser {
    private final Parser parser;
    private final String source;
    private final Map<String, Long> sizes = new HashMap<>();
    private final Deque<Opened> open = new ArrayDeque<>();
    private long values;

    private record Opened(CollectionStartEvent start, long valuesBefore) {}

    YamlEvents(Parser parser, String source) {
        this.parser = parser;
        this.source = source;
    }

    @Override
    public Event getEvent() {
        Event event = parser.getEvent();
        if (event instanceof CollectionEndEvent) {
            Opened ended = open.pop();
            if (ended.start.getAnchor() != null) {
                sizes.put(ended.start.getAnchor(), values - ended.valuesBefore);
            }
            return event;
        }
        if (event instanceof CollectionStartEvent start) {
            open.push(new Opened(start, values));
        }
        values += event instanceof AliasEvent alias ? sizes.getOrDefault(alias.getAnchor(), 1L) : 1;
        if (values > Limits.YAML_VALUES) {
            throw Limits.passed(
                    Limits.YAML_VALUES,
                    source,
                    "values",
                    "line " + (event.getStartMark().getLine() + 1),
                    YamlValue.REMEDY);
        }
        return event;
    }

    @Override
    public Event peekEvent() {
        return parser.peekEvent();
    }

    @Override
    public boolean checkEvent(Event.ID choice) {
        return parser.checkEvent(choice);
    }
}
