package org.taud.models.sky;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.taud.models.time.Epoch;

/**
 * An orbit in one or more segments. Its times are in the time scale of its {@link Centre}.
 *
 * @param name the object's name, for messages
 * @param centre the origin, which also sets the frame and the time scale
 * @param segments the parts of the orbit. Where they overlap, the later in the list counts
 */
public record Trajectory(String name, Centre centre, List<Segment> segments) {
    /** The origin of an orbit's coordinates. */
    public enum Centre {
        /** The geocentre. Coordinates are those of the GCRS, and times are TT. */
        EARTH,

        /** The Sun. Coordinates are differences of those of the BCRS, and times are TDB. */
        SUN,

        /** The solar system's barycentre. Coordinates are those of the BCRS, and times are TDB. */
        BARYCENTRE
    }

    /**
     * Copies the list of segments.
     *
     * @param name any text
     * @param centre the one that all segments are relative to
     * @param segments one or more
     */
    public Trajectory {
        segments = List.copyOf(segments);
    }

    /**
     * {@return the position and velocity relative to the centre, in metres and m/s on the ICRF's axes}
     *
     * @param time in the centre's time scale
     * @throws NotCoveredException if no segment covers the time, or it lies in a gap between samples
     */
    public Motion at(Epoch time) {
        for (int i = segments.size() - 1; i >= 0; i--) {
            if (segments.get(i).nearest(time).equals(time)) {
                return segments.get(i).at(time, name);
            }
        }
        throw new NotCoveredException(name + " is needed at " + time + (centre == Centre.EARTH ? " TT" : " TDB")
                + ", and its orbit covers " + spans());
    }

    /** {@return the earliest time that a segment covers, in the centre's time scale} */
    public Epoch start() {
        return segments.stream()
                .map(Segment::start)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** {@return the latest time that a segment covers, in the centre's time scale} */
    public Epoch end() {
        return segments.stream()
                .map(Segment::end)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** {@return the number of samples in all segments} */
    public int samples() {
        return segments.stream().mapToInt(Segment::samples).sum();
    }

    /**
     * {@return the nearest time that a segment covers}
     *
     * @param time in the centre's time scale
     */
    public Epoch nearest(Epoch time) {
        Epoch best = segments.get(0).nearest(time);
        for (Segment segment : segments) {
            Epoch near = segment.nearest(time);
            best = Math.abs(near.secondsSince(time)) < Math.abs(best.secondsSince(time)) ? near : best;
        }
        return best;
    }

    /**
     * {@return whether the orbit is smooth over a span} It is if no segment begins, ends or changes its step more than
     * fourfold there.
     *
     * @param from the start of the span, in the centre's time scale
     * @param to its end, which is no earlier
     */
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
