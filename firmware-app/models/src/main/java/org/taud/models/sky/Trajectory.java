package org.taud.models.sky;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.taud.models.time.Epoch;

/** An orbit in one or more segments. Where they overlap, the later in the list counts. */
public record Trajectory(String name, Centre centre, List<Segment> segments) {
    /** Around the Earth, coordinates are those of the GCRS and times are TT. Elsewhere they are the BCRS's, and TDB. */
    public enum Centre {
        EARTH,
        SUN,
        BARYCENTRE
    }

    public Trajectory {
        segments = List.copyOf(segments);
    }

    /** Throws {@link NotCoveredException} if no segment covers the time. */
    public Motion at(Epoch time) {
        for (int i = segments.size() - 1; i >= 0; i--) {
            if (segments.get(i).nearest(time).equals(time)) {
                return segments.get(i).at(time, name);
            }
        }
        throw new NotCoveredException(name + " is needed at " + time + (centre == Centre.EARTH ? " TT" : " TDB")
                + ", and its orbit covers " + spans());
    }

    public Epoch start() {
        return segments.stream()
                .map(Segment::start)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    public Epoch end() {
        return segments.stream()
                .map(Segment::end)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** How many lines its table has. */
    public int samples() {
        return segments.stream().mapToInt(Segment::samples).sum();
    }

    /** The covered time that is nearest. */
    public Epoch nearest(Epoch time) {
        Epoch best = segments.get(0).nearest(time);
        for (Segment segment : segments) {
            Epoch near = segment.nearest(time);
            best = Math.abs(near.secondsSince(time)) < Math.abs(best.secondsSince(time)) ? near : best;
        }
        return best;
    }

    /** Whether no segment begins, ends or changes its step between these times. */
    public boolean isEven(Epoch from, Epoch to) {
        return segments.stream().allMatch(segment -> segment.isEven(from, to));
    }

    private String spans() {
        int shown = 4;
        return segments.stream()
                        .limit(shown)
                        .map(segment -> segment.start() + " to " + segment.end())
                        .collect(Collectors.joining(", "))
                + (segments.size() > shown
                        ? ", and more until "
                                + segments.get(segments.size() - 1).end()
                        : "");
    }
}
