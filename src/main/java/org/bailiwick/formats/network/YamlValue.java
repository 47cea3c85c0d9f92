package org.bailiwick.formats.network;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.InputText;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Words;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A place in a YAML file. Every scalar stays the text that was written, so "no" and "007" are names, and no tag makes an
 * object.
 *
 * @param node null where the file has nothing
 */
record YamlValue(String source, @Nullable Node node) {
    static final String REMEDY = "Give a network of this size as GraphML or as a list of links.";

    private static final Pattern TEMPLATE = Pattern.compile("(?m)^\\h*\\{\\{");

    static YamlValue read(Path file, Reading reading) {
        String source = String.valueOf(file.getFileName());
        InputText input = new InputText(file, reading);
        if (input.bytes() > Limits.YAML_BYTES) {
            throw new BadInputException(source + " has more than " + Words.number(Limits.YAML_BYTES)
                    + " bytes, which is the limit for YAML. " + REMEDY);
        }
        StringBuilder lines = new StringBuilder();
        // The limit on a line matters here, since the parser takes quadratic time over one word or comment.
        input.forEachLine(line -> lines.append(line).append('\n'));
        String text = lines.toString();
        Matcher template = TEMPLATE.matcher(text);
        LoaderOptions options = new LoaderOptions();
        options.setMergeOnCompose(true);
        options.setNestingDepthLimit(Limits.NESTING);
        options.setCodePointLimit(Integer.MAX_VALUE);
        // Aliases count towards the limit on values instead.
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        try {
            YamlEvents events = new YamlEvents(new ParserImpl(new StreamReader(text), options), source);
            return new YamlValue(source, new Composer(events, new Resolver(), options).getSingleNode());
        } catch (YAMLException e) {
            String place = e instanceof MarkedYAMLException marked && marked.getProblemMark() != null
                    ? " at line " + (marked.getProblemMark().getLine() + 1) + ": " + marked.getProblem()
                    : ": " + e.getMessage();
            throw new BadInputException(
                    source + " cannot be read as YAML" + place + ". "
                            + (template.find()
                                    ? "It is a template, so give the file that it renders to."
                                    : "Correct it, and indent with spaces."),
                    e);
        }
    }

    boolean isEmpty() {
        return node == null || node.getTag().equals(Tag.NULL);
    }

    boolean isMapping() {
        return node instanceof MappingNode;
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    /** Empty for anything but a scalar with a value. */
    String text() {
        return node instanceof ScalarNode scalar && !isEmpty() ? scalar.getValue() : "";
    }

    /** Empty where this is no mapping, or lacks the key. */
    YamlValue get(String key) {
        YamlValue nothing = new YamlValue(source, null);
        return isMapping() ? members().getOrDefault(key, nothing) : nothing;
    }

    Map<String, YamlValue> members() {
        Map<String, YamlValue> members = new LinkedHashMap<>();
        if (node instanceof MappingNode mapping) {
            for (NodeTuple member : mapping.getValue()) {
                YamlValue key = new YamlValue(source, member.getKeyNode());
                if (!(key.node instanceof ScalarNode name)) {
                    throw key.refusal(
                            "has a key that is no name. If it is a template, give the file that it renders to.");
                }
                if (members.put(name.getValue(), new YamlValue(source, member.getValueNode())) != null) {
                    throw key.refusal("repeats \"" + name.getValue() + "\". Rename one, or remove it.");
                }
            }
        } else if (!isEmpty()) {
            throw refusal("needs entries of the form \"name: value\". Check its indentation.");
        }
        return members;
    }

    List<YamlValue> elements() {
        if (node instanceof SequenceNode list) {
            return list.getValue().stream()
                    .map(element -> new YamlValue(source, element))
                    .toList();
        }
        if (!isEmpty()) {
            throw refusal("needs a list. Start each entry with a dash.");
        }
        return List.of();
    }

    BadInputException refusal(String complaint) {
        return new BadInputException("In " + source + ", line "
                + (node == null ? 1 : node.getStartMark().getLine() + 1) + " " + complaint);
    }
}
