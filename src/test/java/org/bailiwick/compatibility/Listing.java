package org.bailiwick.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The {@link Signatures} of public types, by name. In its file, a type's lines follow its name, indented. */
record Listing(SortedMap<String, SortedSet<String>> types) {
    private static final Path RELEASES = Path.of("src/test/resources/releases");
    private static final String FILE = "public-types.txt";
    private static final String INDENT = "  ";

    static Path file(String version) {
        return RELEASES.resolve(version).resolve(FILE);
    }

    static List<String> releasedVersions() throws IOException {
        try (Stream<Path> folders = Files.list(RELEASES)) {
            return folders.map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    static Listing read(Path file) throws IOException {
        SortedMap<String, SortedSet<String>> types = new TreeMap<>();
        SortedSet<String> lines = new TreeSet<>();
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith(INDENT)) {
                lines.add(line.strip());
            } else {
                lines = new TreeSet<>();
                types.put(line, lines);
            }
        }
        return new Listing(types);
    }

    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        types.forEach((name, lines) -> {
            text.append(name).append('\n');
            lines.forEach(line -> text.append(INDENT).append(line).append('\n'));
        });
        Files.writeString(file, text);
    }

    /** Why a program that was written against this listing might not compile or link against the later one. */
    List<String> breaksIn(Listing later) {
        List<String> breaks = new ArrayList<>();
        types.forEach((name, then) -> {
            SortedSet<String> now = later.types.get(name);
            if (now == null) {
                breaks.add(name + " is no longer a public type");
                return;
            }
            then.stream().filter(line -> !isKept(line, now)).forEach(line -> breaks.add(name + " lost: " + line));
            if (then.contains(Signatures.CAN_EXTEND)) {
                now.stream()
                        .filter(line -> line.startsWith(Signatures.MUST_IMPLEMENT) && !then.contains(line))
                        .forEach(line -> breaks.add(name + " newly demands: " + line));
            }
        });
        return breaks;
    }

    /** A duty may end, and a protected member may become public. */
    private static boolean isKept(String line, SortedSet<String> now) {
        return line.startsWith(Signatures.MUST_IMPLEMENT)
                || now.contains(line)
                || now.contains(line.replace(Signatures.PROTECTED, ""));
    }
}
