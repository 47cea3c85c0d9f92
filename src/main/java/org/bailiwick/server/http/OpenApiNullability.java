package org.bailiwick.server.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.RecordComponent;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.IndexView;
import org.jspecify.annotations.Nullable;

/**
 * Says in the OpenAPI document which properties are always there and which may be null, as the records' {@code Nullable}
 * annotations do. An answer has all its properties, while a request may leave out what is nullable or a switch.
 */
@Internal
@OpenApiFilter(OpenApiFilter.RunStage.BUILD)
public final class OpenApiNullability implements OASFilter {
    private final IndexView index;
    private final Set<String> requests = new HashSet<>();

    public OpenApiNullability(IndexView index) {
        this.index = index;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Map<String, Schema> schemas = document.getComponents().getSchemas();
        document.getPaths().getPathItems().values().stream()
                .flatMap(path -> path.getOperations().values().stream())
                .filter(operation -> operation.getRequestBody() != null)
                .flatMap(operation -> operation.getRequestBody().getContent().getMediaTypes().values().stream())
                .forEach(body -> markAsRequest(body.getSchema(), schemas));
        schemas.forEach((name, schema) -> {
            if (schema.getProperties() != null) {
                componentsOf(name, schema).forEach(component -> describe(component, schema, requests.contains(name)));
            }
        });
    }

    private void markAsRequest(@Nullable Schema schema, Map<String, Schema> schemas) {
        if (schema == null) {
            return;
        }
        if (schema.getRef() != null) {
            String name = schema.getRef().substring(schema.getRef().lastIndexOf('/') + 1);
            if (requests.add(name)) {
                markAsRequest(schemas.get(name), schemas);
            }
        }
        markAsRequest(schema.getItems(), schemas);
        Objects.requireNonNullElse(schema.getProperties(), Map.<String, Schema>of())
                .values()
                .forEach(property -> markAsRequest(property, schemas));
    }

    /** The scanner names a schema after its class. One that is written out in openapi.yaml has no record. */
    private List<RecordComponent> componentsOf(String name, Schema schema) {
        return index.getKnownClasses().stream()
                .filter(type -> type.isRecord() && type.simpleName().equals(name))
                .map(type -> flattened(load(type)).toList())
                .filter(components -> components.stream()
                        .map(RecordComponent::getName)
                        .collect(Collectors.toSet())
                        .equals(schema.getProperties().keySet()))
                .findFirst()
                .orElse(List.of());
    }

    private static Class<?> load(ClassInfo type) {
        try {
            return Class.forName(type.name().toString(), false, OpenApiNullability.class.getClassLoader());
        } catch (ClassNotFoundException fault) {
            throw new IllegalStateException(fault);
        }
    }

    private static Stream<RecordComponent> flattened(Class<?> type) {
        return Stream.of(type.getRecordComponents())
                .flatMap(component -> component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)
                        ? flattened(component.getType())
                        : Stream.of(component));
    }

    private static void describe(RecordComponent component, Schema owner, boolean isRequest) {
        String name = component.getName();
        Schema property = Objects.requireNonNull(owner.getProperties().get(name), name);
        AnnotatedType type = component.getAnnotatedType();
        if (component.getType() == double[].class && property.getRef() == null) {
            property.setItems(orNull(property.getItems()));
        }
        if (type instanceof AnnotatedParameterizedType map
                && component.getType() == Map.class
                && isNullable(map.getAnnotatedActualTypeArguments()[1])) {
            property.setAdditionalPropertiesSchema(orNull(property.getAdditionalPropertiesSchema()));
        }
        boolean omitsNull = component.getAccessor().isAnnotationPresent(JsonInclude.class)
                || component.getDeclaringRecord().isAnnotationPresent(JsonInclude.class);
        if (isNullable(type) && !omitsNull) {
            owner.addProperty(name, orNull(property));
        }
        boolean isOptional =
                isNullable(type) ? isRequest || omitsNull : isRequest && component.getType() == boolean.class;
        if (!isOptional && (owner.getRequired() == null || !owner.getRequired().contains(name))) {
            owner.addRequired(name);
        }
    }

    private static boolean isNullable(AnnotatedType type) {
        return type.isAnnotationPresent(Nullable.class);
    }

    private static Schema orNull(Schema schema) {
        return schema.getRef() == null
                ? schema.addType(SchemaType.NULL)
                : OASFactory.createSchema()
                        .addAnyOf(schema)
                        .addAnyOf(OASFactory.createSchema().addType(SchemaType.NULL));
    }
}
