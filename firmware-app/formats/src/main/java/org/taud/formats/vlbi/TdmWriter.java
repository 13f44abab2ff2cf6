package org.taud.formats.vlbi;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.taud.models.time.Utc;

/** Writes a spacecraft's delays as a CCSDS Tracking Data Message (503.0-B-2), in its text form. */
public final class TdmWriter {
    /** One delay: the arrival time at station 2 minus that at station 1. {@code time} is the arrival at station 1. */
    public record Point(String station1, String station2, Utc time, double delayNs) {}

    private TdmWriter() {}

    /** Returns the text of the message, with one segment for each baseline. */
    public static String write(String target, List<Point> points, Instant created) {
        var text = new StringBuilder("""
                CCSDS_TDM_VERS = 2.0
                COMMENT Delta-VLBI: the model delay plus the residual that is left after calibration by quasars.
                COMMENT Station clocks and the troposphere have been taken off.
                CREATION_DATE = %s
                ORIGINATOR = TAUD
                """.formatted(tag(Utc.of(created.truncatedTo(ChronoUnit.SECONDS)))));
        points.stream()
                .sorted(Comparator.comparing(Point::time))
                .collect(Collectors.groupingBy(
                        point -> List.of(point.station1, point.station2), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(baseline -> text.append(segment(target, baseline)));
        return text.toString();
    }

    private static String segment(String target, List<Point> points) {
        Point first = points.get(0);
        return """

                META_START
                TIME_SYSTEM = UTC
                START_TIME = %s
                STOP_TIME = %s
                PARTICIPANT_1 = %s
                PARTICIPANT_2 = %s
                PARTICIPANT_3 = %s
                MODE = SINGLE_DIFF
                PATH_1 = 1,2
                PATH_2 = 1,3
                TIMETAG_REF = RECEIVE
                META_STOP
                DATA_START
                COMMENT Times are of the arrival at PARTICIPANT_2.
                %sDATA_STOP
                """.formatted(
                        tag(first.time),
                        tag(points.get(points.size() - 1).time),
                        name(target),
                        name(first.station1),
                        name(first.station2),
                        points.stream()
                                .map(point -> String.format(
                                        Locale.ROOT, "DOR = %s %.15E\n", tag(point.time), point.delayNs / 1e9))
                                .collect(Collectors.joining()));
    }

    private static String tag(Utc time) {
        return time.toString().replace("Z", "");
    }

    /** The format allows only printable ASCII, and reserves square brackets for units. */
    private static String name(String name) {
        return name.replaceAll("[^ -~]|[\\[\\]]", "?");
    }
}
