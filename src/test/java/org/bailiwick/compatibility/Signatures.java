package org.bailiwick.compatibility;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program in another package can do with a type, as one line for each thing. */
final class Signatures {
    static final String CAN_EXTEND = "can be extended";
    static final String MUST_IMPLEMENT = "must implement ";
    static final String PROTECTED = "protected ";

    private Signatures() {}

    static SortedSet<String> of(Class<?> type, Predicate<Member> listed) {
        SortedSet<String> lines = new TreeSet<>();
        lines.add(("is " + kind(type) + " " + variables(type.getTypeParameters())).strip());
        supertypes(type).forEach(supertype -> lines.add("is a subtype of " + supertype.getTypeName()));
        boolean extensible = isExtensible(type);
        if (extensible) {
            lines.add(CAN_EXTEND);
        }
        if (type.getConstructors().length > 0 && !Modifier.isAbstract(type.getModifiers())) {
            lines.add("can be instantiated");
        }
        for (Member member : members(type)) {
            if (extensible && member instanceof Method method && needsBody(method)) {
                lines.add(MUST_IMPLEMENT + key(method));
            }
            if (listed.test(member) && !isOfJava(member.getDeclaringClass())) {
                lines.addAll(uses(member, extensible));
            }
        }
        return lines;
    }

    /** Whether the type, and every type around it, is public or protected. */
    static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isOfJava(Class<?> type) {
        return type.getName().startsWith("java.");
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "an annotation" : "an interface";
        }
        return type.isMemberClass() && !Modifier.isStatic(type.getModifiers()) ? "an inner class" : "a class";
    }

    private static boolean isExtensible(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(made -> isVisible(made.getModifiers())));
    }

    private static boolean needsBody(Method method) {
        return Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null;
    }

    /** Those of Java's own supertypes are left out, since they vary with the JDK. */
    private static List<Type> supertypes(Class<?> type) {
        List<Type> found = new ArrayList<>();
        List<Class<?>> raw = new ArrayList<>(List.of(type.getInterfaces()));
        List<Type> generic = new ArrayList<>(List.of(type.getGenericInterfaces()));
        if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
            raw.add(type.getSuperclass());
            generic.add(type.getGenericSuperclass());
        }
        for (int i = 0; i < raw.size(); i++) {
            if (isVisible(raw.get(i))) {
                found.add(generic.get(i));
            }
            if (!isOfJava(raw.get(i))) {
                found.addAll(supertypes(raw.get(i)));
            }
        }
        return found;
    }

    /** Inherited members count, so one may move up to a supertype. */
    private static List<Member> members(Class<?> type) {
        Map<String, Member> members = new LinkedHashMap<>();
        List<Member> candidates = new ArrayList<>(List.of(type.getDeclaredConstructors()));
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            candidates.addAll(List.of(owner.getDeclaredMethods()));
            candidates.addAll(List.of(owner.getDeclaredFields()));
        }
        candidates.addAll(List.of(type.getMethods()));
        candidates.addAll(List.of(type.getFields()));
        candidates.stream()
                .filter(member -> !member.isSynthetic() && isVisible(member.getModifiers()))
                .forEach(member -> members.putIfAbsent(key(member), member));
        return List.copyOf(members.values());
    }

    private static List<String> uses(Member member, boolean extensible) {
        int modifiers = member.getModifiers();
        String line = (Modifier.isProtected(modifiers) ? PROTECTED : "")
                + (Modifier.isStatic(modifiers) ? "static " : "")
                + declaration(member);
        if (Modifier.isFinal(modifiers)) {
            return List.of(line);
        }
        if (member instanceof Field) {
            return List.of(line, "can assign " + key(member));
        }
        boolean overridable = extensible && member instanceof Method && !Modifier.isStatic(modifiers);
        return overridable ? List.of(line, "can override " + key(member)) : List.of(line);
    }

    private static String declaration(Member member) {
        if (member instanceof Field field) {
            return field.getName() + ": " + field.getGenericType().getTypeName();
        }
        Executable code = (Executable) member;
        String parameters = names(code.getGenericParameterTypes(), ", ");
        String thrown = Stream.of(code.getExceptionTypes())
                .filter(exception -> !RuntimeException.class.isAssignableFrom(exception))
                .map(exception -> " throws " + exception.getName())
                .sorted()
                .collect(Collectors.joining());
        return name(code)
                + variables(code.getTypeParameters())
                + "(" + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (code instanceof Method method
                        ? ": " + method.getGenericReturnType().getTypeName()
                        : "")
                + thrown;
    }

    private static String key(Member member) {
        return name(member)
                + (member instanceof Executable code ? "(" + names(code.getParameterTypes(), ", ") + ")" : "");
    }

    private static String name(Member member) {
        return member instanceof Constructor<?> ? "new" : member.getName();
    }

    private static String variables(TypeVariable<?>[] variables) {
        List<String> bounded = Stream.of(variables)
                .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                .toList();
        return bounded.isEmpty() ? "" : "<" + String.join(", ", bounded) + ">";
    }

    private static String names(Type[] types, String separator) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(separator));
    }
}
