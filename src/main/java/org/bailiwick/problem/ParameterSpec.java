package org.bailiwick.problem;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One parameter, as the command line and the run form see it.
 *
 * @param byDefault the default as a user would type it, or empty
 * @param flags the usual flag first
 */
public record ParameterSpec(
        String name,
        ParameterKind kind,
        String label,
        String help,
        boolean required,
        String byDefault,
        List<String> choices,
        List<String> flags,
        boolean advanced) {

    public static List<ParameterSpec> of(Class<? extends Record> parameters) {
        return Arrays.stream(parameters.getRecordComponents())
                .map(ParameterSpec::of)
                .toList();
    }

    static ParameterSpec of(RecordComponent component) {
        Param param = component.getAnnotation(Param.class);
        boolean optional = component.getAnnotatedType().isAnnotationPresent(Nullable.class)
                || !param.byDefault().isEmpty()
                || param.kind() == ParameterKind.BOOLEAN
                || param.kind().isList();
        List<String> choices = param.kind() == ParameterKind.CHOICE
                ? Arrays.stream(component.getType().getEnumConstants())
                        .map(Object::toString)
                        .toList()
                : List.of();
        String flag = flagFor(component.getName());
        return new ParameterSpec(
                component.getName(),
                param.kind(),
                param.label(),
                param.help(),
                param.required() || !optional,
                param.byDefault(),
                choices,
                param.flag().isEmpty() ? List.of(flag) : List.of(param.flag(), flag),
                param.advanced());
    }

    /** "bridgeIslands" is "--bridge-islands". */
    public static String flagFor(String name) {
        return "--" + name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }
}
