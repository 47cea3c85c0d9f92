package org.bailiwick.problem;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Words;
import org.jspecify.annotations.Nullable;

/** Turns the JSON parameters of a run, a command or a problem file into a problem's own record. */
public final class ParameterBinder {
    private ParameterBinder() {}

    public static <P extends Record> P bind(Class<P> type, JsonNode given) {
        if (!given.isObject() && !given.isMissingNode() && !given.isNull()) {
            throw new BadInputException("The parameters must be a JSON object, such as {\"count\": 4}.");
        }
        RecordComponent[] components = type.getRecordComponents();
        List<String> known =
                Arrays.stream(components).map(RecordComponent::getName).toList();
        given.fieldNames().forEachRemaining(name -> {
            if (!known.contains(name)) {
                throw new BadInputException(
                        "There is no parameter \"" + name + "\". Choose from " + String.join(", ", known) + ".");
            }
        });
        @Nullable Object[] values = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            values[i] = value(components[i], given.path(components[i].getName()));
        }
        try {
            Constructor<P> canonical = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            return canonical.newInstance(values);
        } catch (InvocationTargetException thrown) {
            throw thrown.getCause() instanceof BadInputException refusal ? refusal : new IllegalStateException(thrown);
        } catch (ReflectiveOperationException fault) {
            throw new LinkageError("Cannot make " + type, fault);
        }
    }

    private static @Nullable Object value(RecordComponent component, JsonNode given) {
        ParameterSpec spec = ParameterSpec.of(component);
        ParameterValues reader = new ParameterValues(spec, ParameterSpec.valueType(component));
        boolean absent = given.isMissingNode()
                || given.isNull()
                || (given.isTextual() && given.asText().isBlank())
                || (given.isArray() && given.isEmpty() && spec.kind() != ParameterKind.CHOICES);
        if (!absent) {
            return reader.read(given);
        }
        if (spec.required()) {
            String choices = spec.choices().isEmpty() ? "" : " The choices are " + Words.list(spec.choices()) + ".";
            throw new BadInputException(
                    "The parameter \"" + spec.name() + "\" is missing. " + spec.help() + choices,
                    new Question(spec.name(), spec.choices()));
        }
        if (!spec.byDefault().isEmpty()) {
            return reader.read(TextNode.valueOf(spec.byDefault()));
        }
        if (spec.kind() == ParameterKind.BOOLEAN) {
            return false;
        }
        return spec.kind().isList() ? List.of() : null;
    }
}
