package org.bailiwick.compatibility;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.model.Dataset;

/** The public types of the build on the class path. As a program, it pins them for the release that it is given. */
public final class PublicTypes {
    /** These are reached through routes and flags, so only the names of their types are promised. */
    private static final List<String> NAMES_ONLY = List.of("org.bailiwick.server.", "org.bailiwick.cli.");

    private final List<JavaClass> types;

    PublicTypes(JavaClasses classes) {
        types = classes.stream().filter(PublicTypes::isVisible).toList();
    }

    static PublicTypes ofProduct() {
        return new PublicTypes(new ClassFileImporter()
                .importUrl(Dataset.class.getProtectionDomain().getCodeSource().getLocation()));
    }

    public static void main(String[] args) throws IOException {
        Path file = Listing.file(args[0]);
        Files.createDirectories(file.getParent());
        ofProduct().promised().write(file);
    }

    /** Everything, since what was released stays promised even if it is marked internal later. */
    Listing all() {
        return list(types, member -> true);
    }

    Listing promised() {
        Set<Member> internal = types.stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.isAnnotatedWith(Internal.class))
                .map(JavaMember::reflect)
                .collect(Collectors.toSet());
        return list(types.stream().filter(type -> !isInternal(type)).toList(), member -> !internal.contains(member));
    }

    /** The new types that a release would promise although the API neither names nor leads to them. */
    List<String> undecided(Set<String> released, Collection<String> api) {
        Set<String> reached = reachedFrom(api, released);
        return types.stream()
                .filter(type -> !isInternal(type) && !isNameOnly(type))
                .map(JavaClass::getName)
                .filter(name -> !released.contains(name) && !reached.contains(name))
                .sorted()
                .toList();
    }

    /** The way ends at a released type outside the API: it is public by promise, and not for use. */
    private Set<String> reachedFrom(Collection<String> api, Set<String> released) {
        Set<String> reached = new TreeSet<>(api);
        Deque<JavaClass> open = types.stream()
                .filter(type -> api.contains(type.getName()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            JavaClass from = open.pop();
            Stream<JavaClass> nested = types.stream()
                    .filter(type -> from.equals(type.getEnclosingClass().orElse(null)));
            Stream.concat(nested, mentionedBy(from).filter(type -> !released.contains(type.getName())))
                    .filter(type -> types.contains(type) && !isInternal(type) && reached.add(type.getName()))
                    .forEach(open::add);
        }
        return reached;
    }

    private static Stream<JavaClass> mentionedBy(JavaClass type) {
        Stream<JavaClass> bySupertypes = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                .map(JavaType::getAllInvolvedRawTypes)
                .flatMap(Set::stream);
        Stream<JavaClass> byMembers = type.getMembers().stream()
                .filter(member -> isVisible(member.getModifiers()) && !member.isAnnotatedWith(Internal.class))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream());
        return Stream.concat(bySupertypes, byMembers);
    }

    private static Listing list(List<JavaClass> types, Predicate<Member> listed) {
        SortedMap<String, SortedSet<String>> lines = new TreeMap<>();
        for (JavaClass type : types) {
            lines.put(type.getName(), isNameOnly(type) ? new TreeSet<>() : Signatures.of(type.reflect(), listed));
        }
        return new Listing(lines);
    }

    private static boolean isNameOnly(JavaClass type) {
        return NAMES_ONLY.stream().anyMatch(type.getName()::startsWith);
    }

    private static boolean isVisible(JavaClass type) {
        return isVisible(type.getModifiers())
                && type.getEnclosingClass().map(PublicTypes::isVisible).orElse(true);
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }

    private static boolean isInternal(JavaClass type) {
        return type.isAnnotatedWith(Internal.class)
                || type.getPackage().isAnnotatedWith(Internal.class)
                || type.getEnclosingClass().map(PublicTypes::isInternal).orElse(false);
    }
}
