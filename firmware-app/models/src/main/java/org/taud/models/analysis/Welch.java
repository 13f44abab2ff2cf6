package org.taud.models.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Welch's spectrum, with Hann windows that overlap by half. It sums over the samples' own times, so gaps need no filling. */
final class Welch {
    private final double[] timesS;
    private final double[] values;
    private final List<double[]> windows = new ArrayList<>();
    private final List<Integer> firsts = new ArrayList<>();

    Welch(double[] timesS, double[] values, double segmentS) {
        this.timesS = timesS;
        this.values = values;
        // The last segment may overhang a little, where its window is next to nothing.
        for (double fromS = timesS[0]; fromS + 0.97 * segmentS <= timesS[timesS.length - 1]; fromS += segmentS / 2) {
            double startS = fromS;
            int first = firstFrom(startS);
            double[] window = Arrays.stream(timesS, first, firstFrom(startS + segmentS))
                    .map(timeS -> 1 - Math.cos(2 * Math.PI * (timeS - startS) / segmentS))
                    .toArray();
            windows.add(window);
            firsts.add(first);
        }
        // A segment that is mostly gap has next to no window left.
        int most = windows.stream().mapToInt(window -> window.length).max().orElse(0);
        for (int i = windows.size() - 1; i >= 0; i--) {
            if (2 * windows.get(i).length < most) {
                windows.remove(i);
                firsts.remove(i);
            }
        }
    }

    /** That of a sinusoid at this frequency. */
    double amplitude(double frequencyHz) {
        double sumOfSquares = 0;
        for (int segment = 0; segment < windows.size(); segment++) {
            double[] window = windows.get(segment);
            int first = firsts.get(segment);
            double weight = Arrays.stream(window).sum();
            double mean = IntStream.range(0, window.length)
                            .mapToDouble(i -> window[i] * values[first + i])
                            .sum()
                    / weight;
            double real = 0;
            double imaginary = 0;
            for (int i = 0; i < window.length; i++) {
                double angle = 2 * Math.PI * frequencyHz * (timesS[first + i] - timesS[first]);
                real += window[i] * (values[first + i] - mean) * Math.cos(angle);
                imaginary += window[i] * (values[first + i] - mean) * Math.sin(angle);
            }
            sumOfSquares += 4 * (real * real + imaginary * imaginary) / (weight * weight);
        }
        return Math.sqrt(sumOfSquares / windows.size());
    }

    private int firstFrom(double timeS) {
        int found = Arrays.binarySearch(timesS, timeS);
        return found >= 0 ? found : -found - 1;
    }
}
