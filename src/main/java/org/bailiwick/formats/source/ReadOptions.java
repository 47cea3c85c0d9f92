package org.bailiwick.formats.source;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** The reading options that were given, as the user typed them. */
public record ReadOptions(Map<ReadOption, String> values) {
    public static final ReadOptions NONE = new ReadOptions(Map.of());

    public ReadOptions {
        values = Map.copyOf(values);
    }

    public ReadOptions with(ReadOption option, String value) {
        Map<ReadOption, String> changed = new EnumMap<>(ReadOption.class);
        changed.putAll(values);
        changed.put(option, value);
        return new ReadOptions(changed);
    }

    /** A blank value counts as not given. */
    public Optional<String> get(ReadOption option) {
        return Optional.ofNullable(values.get(option)).filter(value -> !value.isBlank());
    }

    public Optional<Path> file(ReadOption option) {
        return get(option).map(Path::of);
    }

    public boolean isOn(ReadOption option) {
        return get(option).filter("true"::equals).isPresent();
    }
}
