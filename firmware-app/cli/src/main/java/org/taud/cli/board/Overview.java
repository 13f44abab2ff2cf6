package org.taud.cli.board;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A line for each station, those in trouble first. */
final class Overview {
    private Overview() {}

    static List<String> lines(List<StationPanel> stations) {
        int width = stations.stream()
                .mapToInt(station -> station.name().length())
                .max()
                .orElse(1);
        long sound =
                stations.stream().filter(station -> station.trouble().isEmpty()).count();
        return Stream.concat(
                        Stream.of(sound + " of " + stations.size() + " stations ok"),
                        stations.stream()
                                .sorted(Comparator.comparing(
                                        station -> station.trouble().isEmpty()))
                                .map(station -> String.format(
                                        Locale.ROOT,
                                        "  %-" + width + "s  %s",
                                        station.name(),
                                        station.trouble().orElseGet(() -> ("ok  " + station.weatherLine()).strip()))))
                .toList();
    }
}
