package org.bailiwick.formats.source;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bailiwick.geo.CoordinateSystem;
import org.bailiwick.model.FilledRole;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;

/** One import in progress: what the user said, what was guessed, and what is to be reported. */
public final class Reading {
    private final ReadOptions options;
    private final Monitor monitor;
    private final Set<Notice> notices = new LinkedHashSet<>();
    private final Map<String, FilledRole> roles = new LinkedHashMap<>();
    private ReadOptions applied;
    private Optional<CoordinateSystem> system = Optional.empty();

    public Reading(ReadOptions options, Monitor monitor) {
        this.options = options;
        this.monitor = monitor;
        this.applied = options;
    }

    /** The options as the user gave them. */
    public ReadOptions options() {
        return options;
    }

    public Monitor monitor() {
        return monitor;
    }

    /** Records the value that was taken for an option. */
    public void apply(ReadOption option, String value) {
        applied = applied.with(option, value);
    }

    /** The options with the guesses filled in. */
    public ReadOptions applied() {
        return applied;
    }

    /** Records a role for the user to confirm, in place of any earlier one of its option. */
    public void fill(FilledRole role) {
        roles.put(role.option(), role);
    }

    /** Records the coordinate system of the dataset's own file, which is the first one that is read. */
    public void useSystem(CoordinateSystem used) {
        system = system.or(() -> Optional.of(used));
    }

    public Optional<CoordinateSystem> system() {
        return system;
    }

    public List<FilledRole> roles() {
        return List.copyOf(roles.values());
    }

    public void notice(Notice.Kind kind, String text) {
        notice(kind, text, List.of());
    }

    /** The same notice given twice is reported once. */
    public void notice(Notice.Kind kind, String text, List<String> ids) {
        notices.add(new Notice(kind, text, ids));
    }

    public void addAll(List<Notice> more) {
        notices.addAll(more);
    }

    public List<Notice> notices() {
        return List.copyOf(notices);
    }
}
