package org.bailiwick.problem;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes one component of a problem's parameter record. The component's name is its name in JSON, and in
 * kebab-case its flag. It is required unless it is {@code @Nullable}, has a default, or is a boolean or a list. A
 * component that several records share is described once, on its accessor in an interface of theirs.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD})
public @interface Param {
    ParameterKind kind();

    String label();

    String help();

    /** The default, as a user would type it. */
    String byDefault() default "";

    /** Another flag for it, such as "--max-clients". */
    String flag() default "";

    /** Makes a list required: it must have an entry. */
    boolean required() default false;

    /** The run form folds it away under "More options". */
    boolean advanced() default false;
}
