package org.bailiwick.server.http;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.bailiwick.formats.Importer;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.model.BadInputException;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/**
 * The files and fields of a multipart request. Files keep their own names, which the readers' messages quote, in a
 * folder that closing deletes.
 */
public final class Upload implements AutoCloseable {
    static final String FILE = "file";

    private final Path folder;
    private final Set<String> ownFields;
    private final Set<String> sideParts;
    private final Map<String, Path> sideFiles = new HashMap<>();
    private final List<Path> files = new ArrayList<>();
    private final Map<String, String> fields = new HashMap<>();
    private final Map<ReadOption, String> options = new EnumMap<>(ReadOption.class);

    Upload(Path folder, Set<String> ownFields, Set<String> sideParts) {
        this.sideParts = sideParts;
        this.folder = folder;
        this.ownFields = ownFields;
    }

    /** Takes in a form. Its options replace earlier ones, and a blank value drops one. */
    public synchronized void add(@Nullable MultipartFormDataInput form) {
        Map<String, Collection<FormValue>> values = form == null ? Map.of() : form.getValues();
        // Files come first, because an option may name one of them.
        values.getOrDefault(FILE, List.of()).forEach(part -> files.add(keep(part, folder.resolve(FILE))));
        values.forEach((name, parts) -> {
            if (!name.equals(FILE)) {
                parts.forEach(part -> addField(name, part));
            }
        });
        if (files.isEmpty()) {
            throw new BadInputException("The request has no file. Send one in the part \"file\".");
        }
    }

    /** The one to read: of a loose shapefile's parts, the .shp. Files that an option names do not count. */
    public synchronized Path mainFile() {
        List<Path> free = files.stream()
                .filter(file -> !options.containsValue(file.toString()))
                .toList();
        return Importer.mainFile(free.isEmpty() ? files : free);
    }

    public synchronized List<String> fileNames() {
        return files.stream().map(Upload::nameOf).toList();
    }

    /** The field "name", or else the main file's name without its extension. */
    public String name(String thing) {
        String given = field("name");
        return Texts.name(given == null ? nameOf(mainFile()).replaceFirst("(?<=.)\\.[^.]*$", "") : given, thing);
    }

    public synchronized @Nullable String field(String name) {
        return fields.get(name);
    }

    public synchronized @Nullable Path sideFile(String part) {
        return sideFiles.get(part);
    }

    public synchronized ReadOptions options() {
        return new ReadOptions(options);
    }

    /** Options by their names in the API, with files by their names alone. */
    public static Map<String, String> shown(ReadOptions options) {
        Map<String, String> shown = new TreeMap<>();
        options.values()
                .forEach((option, value) -> shown.put(option.key(), option.isFile() ? nameOf(Path.of(value)) : value));
        return shown;
    }

    @Override
    public void close() {
        FileUtils.deleteQuietly(folder.toFile());
    }

    private void addField(String name, FormValue part) {
        if (sideParts.contains(name)) {
            if (sideFiles.put(name, keep(part, folder.resolve(name))) != null) {
                throw new BadInputException("The part \"" + name + "\" takes one file. Join the tables into one.");
            }
            return;
        }
        if (ownFields.contains(name)) {
            fields.compute(name, (key, old) -> text(name, part).isBlank() ? null : text(name, part));
            return;
        }
        ReadOption option = Arrays.stream(ReadOption.values())
                .filter(known -> known.key().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no field \"" + name + "\". Choose from "
                        + Stream.concat(
                                        Stream.concat(ownFields.stream(), sideParts.stream())
                                                .sorted(),
                                        Arrays.stream(ReadOption.values()).map(ReadOption::key))
                                .collect(Collectors.joining(", "))
                        + "."));
        if (option.isFile() && part.isFileItem()) {
            options.put(option, keep(part, folder.resolve(name)).toString());
        } else if (text(name, part).isBlank()) {
            options.remove(option);
        } else {
            options.put(
                    option, option.isFile() ? uploaded(name, part.getValue()).toString() : part.getValue());
        }
    }

    /** A file option may name a file of this upload, and never one on the server. */
    private Path uploaded(String option, String name) {
        return files.stream()
                .filter(file -> nameOf(file).equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "The option \"" + option + "\" needs a file. Upload one under that name."));
    }

    private static String text(String name, FormValue part) {
        if (part.isFileItem()) {
            throw new BadInputException("The field \"" + name + "\" must be text, not a file.");
        }
        return part.getValue();
    }

    private static Path keep(FormValue part, Path into) {
        if (!part.isFileItem()) {
            throw new BadInputException("The part \"" + nameOf(into)
                    + "\" must be a file with a name, as curl sends with -F " + nameOf(into) + "=@NAME.");
        }
        String name = String.valueOf(part.getFileName())
                .replaceFirst("(?s).*[/\\\\]", "")
                .replaceAll("[\\p{Cntrl}:*?\"<>|]", "_");
        if (name.matches("[. ]*") || name.getBytes(StandardCharsets.UTF_8).length > 200) {
            throw new BadInputException("A file's name is empty or too long. Rename the file.");
        }
        try {
            Path kept = Files.createDirectories(into).resolve(name);
            Files.deleteIfExists(kept);
            part.getFileItem().write(kept);
            return kept;
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
