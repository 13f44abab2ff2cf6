package org.taud.cli.vlbi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taud.models.time.Utc;

/** Reads the pointing centre's polynomials from a correlator's .im file, with code that is not taud's. */
final class DelayModelFile {
    private DelayModelFile() {}

    /** The polynomials of one interval, by their keys. */
    record Interval(String source, Utc start, Map<String, double[]> byKey) {
        double at(int antenna, String name, double seconds) {
            double[] coefficients = byKey.get("SRC 0 ANT " + antenna + " " + name);
            return IntStream.range(0, coefficients.length)
                    .mapToDouble(k -> coefficients[k] * Math.pow(seconds, k))
                    .sum();
        }

        /** The arrival at the station minus that at the geocentre, in vacuum. */
        double arrivalS(int antenna, double seconds) {
            return -1e-6
                    * Stream.of("DELAY (us)", "DRY (us)", "WET (us)")
                            .mapToDouble(name -> at(antenna, name, seconds))
                            .sum();
        }

        double delayS(int from, int to, double seconds) {
            return arrivalS(to, seconds) - arrivalS(from, seconds);
        }
    }

    static List<Interval> intervals(List<String> lines) {
        var intervals = new ArrayList<Interval>();
        String source = "";
        int mjd = 0;
        for (String line : lines) {
            String key = line.split(":", 2)[0];
            String value = line.substring(key.length() + 1).strip();
            if (key.endsWith("POINTING SRC")) {
                source = value;
            } else if (key.endsWith(" MJD")) {
                mjd = Integer.parseInt(value);
            } else if (key.endsWith(" SEC")) {
                intervals.add(new Interval(source, Utc.of(mjd, Integer.parseInt(value)), new HashMap<>()));
            } else if (key.startsWith("SRC 0")) {
                double[] coefficients = Stream.of(value.split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                intervals.get(intervals.size() - 1).byKey().put(key, coefficients);
            }
        }
        return intervals;
    }
}
