package org.bailiwick.server.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.bailiwick.server.content.Edit.Destination;
import org.bailiwick.server.content.Edit.TerritoryEdit;
import org.bailiwick.server.http.Texts;
import org.jspecify.annotations.Nullable;

/** Applies an {@link Edit}, in time linear in the plan's memberships. Locks bind solvers, not people. */
public final class Editor {
    private final Content before;
    private final Dataset dataset;
    private final List<Draft> drafts = new ArrayList<>();
    private int nextKey;
    private boolean reshaped;

    /** A territory under change. */
    private static final class Draft {
        private final int key;
        private final Territory former;
        private final IntList gained = new IntList();
        private String name;
        private String color;
        private boolean locked;
        private @Nullable Integer center;

        Draft(Styled styled) {
            key = styled.key();
            former = styled.territory();
            name = styled.name();
            color = styled.color();
            locked = styled.locked();
        }
    }

    private Editor(Content before, Dataset dataset) {
        this.before = before;
        this.dataset = dataset;
        before.territories().forEach(styled -> drafts.add(new Draft(styled)));
        nextKey = Styled.nextKey(before.territories());
    }

    public static Content apply(Edit edit, Content before, Dataset dataset) {
        Editor editor = new Editor(before, dataset);
        Map<String, Draft> byName = editor.editTerritories(Objects.requireNonNullElse(edit.territories(), List.of()));
        BitSet moved = editor.move(edit.moves() == null ? Map.of() : edit.moves(), byName);
        List<Styled> territories = Palette.complete(
                editor.drafts.stream().map(draft -> editor.finish(draft, moved)).toList(), dataset.graph());
        return new Content(
                territories,
                editor.lockedUnits(edit),
                editor.features(territories),
                editor.reshaped ? Explanation.NONE : before.explanation());
    }

    /** Edits name territories as they were, so that two can swap names. Returns them by their new names. */
    private Map<String, Draft> editTerritories(List<TerritoryEdit> edits) {
        Map<String, Draft> byFormerName = new HashMap<>();
        drafts.forEach(draft -> byFormerName.put(draft.name, draft));
        for (TerritoryEdit edit : edits) {
            Draft known = byFormerName.remove(edit.name());
            if (!edit.remove()) {
                change(known == null ? add(edit.name()) : known, edit);
            } else if (known == null) {
                throw unknown(edit.name());
            } else {
                drafts.remove(known);
                reshaped = true;
            }
        }
        Map<String, Draft> byName = new HashMap<>();
        for (Draft draft : drafts) {
            if (byName.put(draft.name, draft) != null) {
                throw new BadInputException("Two territories would be called \"" + draft.name + "\". Rename one.");
            }
        }
        return byName;
    }

    private Draft add(String name) {
        Draft draft = new Draft(new Styled(
                nextKey++,
                Palette.UNSET,
                false,
                new Territory(Texts.name(name, "territory"), Territory.NO_CENTER, new int[0])));
        drafts.add(draft);
        reshaped = true;
        return draft;
    }

    private void change(Draft draft, TerritoryEdit edit) {
        if (edit.rename() != null) {
            draft.name = Texts.name(edit.rename(), "territory");
        }
        if (edit.color() != null) {
            if (!edit.color().matches("#\\p{XDigit}{6}")) {
                throw new BadInputException("The color of \"" + draft.name + "\" must be written like #77aadd.");
            }
            draft.color = edit.color().toLowerCase(Locale.ROOT);
        }
        draft.locked = Objects.requireNonNullElse(edit.locked(), draft.locked);
        if (edit.center() != null) {
            draft.center = edit.center().isEmpty() ? Territory.NO_CENTER : dataset.require(edit.center(), "center");
        }
    }

    private BitSet move(Map<String, @Nullable Destination> moves, Map<String, Draft> byName) {
        // In an empty plan the moves may name new territories. Elsewhere an unknown name is taken for a slip.
        boolean blank = drafts.isEmpty();
        BitSet moved = new BitSet();
        moves.forEach((id, destination) -> {
            int unit = dataset.require(id, "id");
            moved.set(unit);
            for (String name : destination == null ? List.<String>of() : destination.names()) {
                Draft target =
                        blank ? byName.computeIfAbsent(Texts.name(name, "territory"), this::add) : byName.get(name);
                if (target == null) {
                    throw unknown(name);
                }
                target.gained.add(unit);
            }
        });
        return moved;
    }

    private Styled finish(Draft draft, BitSet moved) {
        int[] members = draft.former.members();
        if (!draft.gained.isEmpty() || IntStream.of(members).anyMatch(moved::get)) {
            BitSet kept = new BitSet();
            IntStream.of(members).filter(v -> !moved.get(v)).forEach(kept::set);
            IntStream.of(draft.gained.toArray()).forEach(kept::set);
            members = kept.stream().toArray();
        }
        int center = Objects.requireNonNullElse(draft.center, draft.former.center());
        if (center != Territory.NO_CENTER && Arrays.binarySearch(members, center) < 0) {
            if (draft.center != null) {
                throw new BadInputException("The center " + dataset.label(center) + " lies outside \"" + draft.name
                        + "\". Move it there as well, or choose another.");
            }
            center = Territory.NO_CENTER;
        }
        reshaped |= center != draft.former.center() || !Arrays.equals(members, draft.former.members());
        return new Styled(draft.key, draft.color, draft.locked, new Territory(draft.name, center, members));
    }

    /** A site that stood at a territory's center goes where that center goes. */
    private Features features(List<Styled> after) {
        Features features = before.features();
        Set<Integer> oldCenters = centers(before.territories());
        Set<Integer> newCenters = centers(after);
        if (features.sites().isEmpty() || oldCenters.equals(newCenters)) {
            return features;
        }
        Stream<Features.Place> kept = features.sites().stream()
                .filter(site -> !oldCenters.contains(site.vertex()) || newCenters.contains(site.vertex()));
        Stream<Features.Place> added = newCenters.stream()
                .filter(center -> !oldCenters.contains(center))
                .sorted()
                .map(center -> new Features.Place(center, null, null));
        return new Features(
                Stream.concat(kept, added).distinct().toList(), features.spans(), features.bridges(), features.files());
    }

    private static Set<Integer> centers(List<Styled> territories) {
        return territories.stream()
                .map(styled -> styled.territory().center())
                .filter(center -> center != Territory.NO_CENTER)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private int[] lockedUnits(Edit edit) {
        BitSet locked = new BitSet();
        IntStream.of(before.lockedUnits()).forEach(locked::set);
        Objects.requireNonNullElse(edit.lock(), List.<String>of()).forEach(id -> locked.set(dataset.require(id, "id")));
        Objects.requireNonNullElse(edit.unlock(), List.<String>of())
                .forEach(id -> locked.clear(dataset.require(id, "id")));
        return locked.stream().toArray();
    }

    private BadInputException unknown(String name) {
        List<String> known =
                drafts.stream().map(draft -> "\"" + draft.name + "\"").toList();
        return new BadInputException("There is no territory \"" + name + "\"."
                + (known.isEmpty() ? "" : " The plan has " + Words.list(known) + ".")
                + " To add one, list it under \"territories\".");
    }
}
