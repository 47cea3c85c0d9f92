package org.bailiwick.model;

import java.util.List;
import org.bailiwick.Internal;

/** A territory as a parameter holds it: by the ids of its members, so that it needs no stored plan. */
@Internal
public record NamedUnits(String name, List<String> members) {}
