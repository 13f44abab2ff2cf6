package org.taud.cli.board;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.taud.service.check.Check;
import org.taud.service.check.Grade;

/** Gives each station one line, with its worst failed check. The stations that have one come first. */
final class Overview {
    private Overview() {}

    static List<String> lines(List<StationPanel> stations) {
        int width = stations.stream()
                .mapToInt(station -> station.name().length())
                .max()
                .orElse(1);
        return Stream.concat(
                        Stream.of(stations.stream().filter(Overview::isOk).count() + " of " + stations.size()
                                + " stations ok"),
                        stations.stream()
                                .sorted(Comparator.comparing(Overview::isOk))
                                .map(station -> String.format(
                                        Locale.ROOT, "  %-" + width + "s  %s", station.name(), text(station))))
                .toList();
    }

    private static boolean isOk(StationPanel station) {
        return station.summary().grade() == Grade.OK;
    }

    private static String text(StationPanel station) {
        return station.summary().worst().map(Check::brief).orElseGet(() -> ("ok  " + station.weatherLine()).strip());
    }
}
