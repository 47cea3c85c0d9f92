package org.bailiwick.server.access;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.ws.rs.HttpMethod;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The API's routes as the resource classes declare them, with a star for each parameter. */
final class Routes {
    private Routes() {}

    record Route(String method, String path) {
        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    static List<Route> declared() {
        return new ClassFileImporter()
                .importPackages("org.bailiwick.server").stream()
                        .filter(type -> type.isAnnotatedWith(jakarta.ws.rs.Path.class))
                        .flatMap(type -> Stream.of(type.reflect().getMethods()))
                        .flatMap(Routes::of)
                        .toList();
    }

    private static Stream<Route> of(Method method) {
        String path = Stream.of(method.getDeclaringClass(), method)
                .map(element -> element.getAnnotation(jakarta.ws.rs.Path.class))
                .filter(Objects::nonNull)
                .map(jakarta.ws.rs.Path::value)
                .collect(Collectors.joining("/"))
                .replaceAll("\\{[^}]*}", "*");
        return Stream.of(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(verb -> new Route(verb.value(), path));
    }
}
