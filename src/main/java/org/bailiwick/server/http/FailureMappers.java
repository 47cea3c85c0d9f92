package org.bailiwick.server.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.vertx.ext.web.RoutingContext;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.bailiwick.server.store.DiskSpace;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Answers every failure with problem details. */
class FailureMappers {
    @ServerExceptionMapper
    Response any(Throwable failure) {
        return ProblemDetails.of(failure).toResponse();
    }

    @ServerExceptionMapper
    Response http(WebApplicationException failure, UriInfo uri) {
        if (failure.getCause() instanceof JsonProcessingException json) {
            return json(json);
        }
        if (failure.getCause() != null && DiskSpace.explain(failure.getCause()).isPresent()) {
            return any(failure.getCause());
        }
        if (failure.getCause() instanceof IllegalArgumentException) {
            return badRequest("A part of the address has the wrong form, such as text where a number belongs.");
        }
        int status = failure.getResponse().getStatus();
        String detail = switch (status) {
            case 404 -> "There is nothing at " + uri.getPath() + ". /q/openapi lists the routes.";
            case 405 -> "This method is not allowed at " + uri.getPath() + ".";
            case 406 -> "This route cannot answer in a type that the Accept header allows.";
            case 413 -> "The request is too large.";
            case 415 -> "Send files as multipart/form-data, and everything else as application/json.";
            default -> "The request could not be read.";
        };
        return ProblemDetails.of(status, detail).toResponse();
    }

    @ServerExceptionMapper({JsonProcessingException.class, MismatchedInputException.class})
    Response json(JsonProcessingException failure) {
        if (failure instanceof UnrecognizedPropertyException unknown) {
            List<String> known = unknown.getKnownPropertyIds().stream()
                    .map(String::valueOf)
                    .sorted()
                    .toList();
            return badRequest("There is no field \"" + unknown.getPropertyName() + "\". Choose from "
                    + String.join(", ", known) + ".");
        }
        if (failure instanceof MismatchedInputException mismatch) {
            String field = mismatch.getPath().stream()
                    .map(JsonMappingException.Reference::getFieldName)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining("."));
            return badRequest(
                    field.isEmpty()
                            ? "The request must be one JSON object."
                            : "The field \"" + field + "\" has a value of the wrong kind.");
        }
        return badRequest("The request is not valid JSON: "
                + failure.getOriginalMessage().replaceFirst("(?s) ?\\(start marker.*", ""));
    }

    @ServerExceptionMapper
    Response invalid(ConstraintViolationException failure) {
        return badRequest(failure.getConstraintViolations().stream()
                .map(FailureMappers::describe)
                .sorted()
                .collect(Collectors.joining(" ")));
    }

    @ServerResponseFilter
    void keepDetail(ContainerResponseContext response, RoutingContext context) {
        if (String.valueOf(response.getMediaType()).startsWith(ProblemDetails.MEDIA_TYPE)
                && response.getEntity() instanceof String json) {
            context.put(
                    ProblemDetails.SENT,
                    Json.read(json, JsonNode.class).path("detail").asText());
        }
    }

    /** A violation's path runs from the method, through its parameter, to a field of that. */
    private static String describe(ConstraintViolation<?> violation) {
        String field = violation
                .getPropertyPath()
                .toString()
                .replaceFirst("^\\w+\\.(request\\.)?", "")
                .replaceAll("\\.<[^>]*>", "");
        String fault = violation.getInvalidValue() == null ? "is missing" : violation.getMessage();
        return field.equals("request") ? "The request needs a JSON body." : "\"" + field + "\" " + fault + ".";
    }

    private static Response badRequest(String detail) {
        return ProblemDetails.of(400, detail).toResponse();
    }
}
