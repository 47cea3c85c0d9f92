package org.bailiwick.problem;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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
        Param param = Optional.ofNullable(component.getAnnotation(Param.class))
                .or(() -> descriptions(component.getDeclaringRecord(), component.getName())
                        .findFirst())
                .orElseThrow(() -> new IllegalArgumentException("No @Param describes " + component));
        boolean optional = component.getAnnotatedType().isAnnotationPresent(Nullable.class)
                || !param.byDefault().isEmpty()
                || param.kind() == ParameterKind.BOOLEAN
                || param.kind().isList();
        List<String> choices = param.kind() == ParameterKind.CHOICE || param.kind() == ParameterKind.CHOICES
                ? Arrays.stream(valueType(component).getEnumConstants())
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

    /** A component's own type, or that of its elements if it is a list. */
    static Class<?> valueType(RecordComponent component) {
        return component.getGenericType() instanceof ParameterizedType list
                ? (Class<?>) list.getActualTypeArguments()[0]
                : component.getType();
    }

    /** The annotations on a type's accessor, and then those in its interfaces. */
    private static Stream<Param> descriptions(Class<?> type, String accessor) {
        Stream<Param> own = Arrays.stream(type.getDeclaredMethods())
                .filter(method -> method.getName().equals(accessor))
                .map(method -> method.getAnnotation(Param.class))
                .filter(Objects::nonNull);
        return Stream.concat(
                own, Arrays.stream(type.getInterfaces()).flatMap(shared -> descriptions(shared, accessor)));
    }

    /** "bridgeIslands" is "--bridge-islands". */
    public static String flagFor(String name) {
        return "--" + name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }
}
