package org.bailiwick.server.http;

import java.util.Locale;
import org.bailiwick.formats.source.ReadOption;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/** Adds to the OpenAPI document what the Java types do not show: failures, upload forms and the spelling of enums. */
public final class OpenApiDetails implements OASFilter {
    private static final String FORM = "multipart/form-data";

    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getEnumeration() != null) {
            schema.setEnumeration(schema.getEnumeration().stream()
                    .<Object>map(constant ->
                            constant.toString().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .toList());
        }
        return schema;
    }

    @Override
    public Operation filterOperation(Operation operation) {
        Schema problem = of(SchemaType.OBJECT)
                .addProperty("title", of(SchemaType.STRING))
                .addProperty("status", of(SchemaType.INTEGER))
                .addProperty("detail", of(SchemaType.STRING))
                .addProperty("question", of(SchemaType.OBJECT))
                .addProperty("latest", of(SchemaType.INTEGER));
        operation
                .getResponses()
                .setDefaultValue(OASFactory.createAPIResponse()
                        .description("A failure, as RFC 9457 describes it")
                        .content(content(ProblemDetails.MEDIA_TYPE, problem)));
        if (operation.getRequestBody() != null
                && operation.getRequestBody().getContent().hasMediaType(FORM)) {
            operation.getRequestBody().setContent(content(FORM, form()));
        }
        return operation;
    }

    private static Schema form() {
        Schema form = of(SchemaType.OBJECT)
                .addProperty(
                        Upload.FILE,
                        of(SchemaType.ARRAY).items(of(SchemaType.STRING).format("binary")))
                .additionalPropertiesSchema(of(SchemaType.STRING));
        for (ReadOption option : ReadOption.values()) {
            Schema value = of(SchemaType.STRING).description(option.help());
            form.addProperty(option.key(), option.isFile() ? value.format("binary") : value);
        }
        return form;
    }

    private static Content content(String type, Schema schema) {
        MediaType media = OASFactory.createMediaType().schema(schema);
        return OASFactory.createContent().addMediaType(type, media);
    }

    private static Schema of(SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
