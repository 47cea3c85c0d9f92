package org.bailiwick.server.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bailiwick.model.Progress;
import org.jspecify.annotations.Nullable;

/** Collects a solver's reports as a series short enough to store twice a second. Any thread may use it. */
final class ProgressLog implements Consumer<Progress> {
    private static final int MOST_POINTS = 200;

    private final List<Point> points = new ArrayList<>();

    /** {@code best} and {@code bound} are null before there is one. */
    record Point(
            double seconds,
            String phase,
            @Nullable Double best,
            @Nullable Double bound) {}

    @Override
    public synchronized void accept(Progress progress) {
        Point last = points.isEmpty() ? new Point(0, "", null, null) : points.get(points.size() - 1);
        Point point = new Point(
                progress.seconds(),
                progress.phase(),
                Double.isFinite(progress.best()) ? Double.valueOf(progress.best()) : last.best(),
                Double.isFinite(progress.bound()) ? Double.valueOf(progress.bound()) : last.bound());
        if (!point.equals(new Point(point.seconds(), last.phase(), last.best(), last.bound()))) {
            points.add(point);
        }
        if (points.size() > MOST_POINTS) {
            dropMostCrowded();
        }
    }

    /** The series, carried on to the present. */
    synchronized List<Point> until(double seconds) {
        List<Point> series = new ArrayList<>(points);
        Point last = points.isEmpty() ? new Point(0, "solving", null, null) : points.get(points.size() - 1);
        if (seconds > last.seconds()) {
            series.add(new Point(seconds, last.phase(), last.best(), last.bound()));
        }
        return series;
    }

    private void dropMostCrowded() {
        int crowded = IntStream.range(1, points.size() - 1)
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> points.get(i + 1).seconds() - points.get(i - 1).seconds()))
                .orElseThrow();
        points.remove(crowded);
    }
}
