package org.taud.models.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Welch's spectrum, with Hann windows that overlap by half. It sums over the samples' own times, so gaps need no
 * filling.
 */
final class Welch {
    private final double[] timesS;
    private final double[] values;
    private final List<double[]> windows = new ArrayList<>();
    private final List<Integer> firstIndices = new ArrayList<>();

    Welch(double[] timesS, double[] values, double segmentS) {
        this.timesS = timesS;
        this.values = values;
        // The last segment may reach a little past the end, where its window is nearly zero.
        for (double fromS = timesS[0]; fromS + 0.97 * segmentS <= timesS[timesS.length - 1]; fromS += segmentS / 2) {
            double startS = fromS;
            int first = firstFrom(startS);
            double[] window = Arrays.stream(timesS, first, firstFrom(startS + segmentS))
                    .map(timeS -> 1 - Math.cos(2 * Math.PI * (timeS - startS) / segmentS))
                    .toArray();
            windows.add(window);
            firstIndices.add(first);
        }
        // A segment that is mostly a gap has too little of its window left, and is dropped.
        int maxSamples =
                windows.stream().mapToInt(window -> window.length).max().orElse(0);
        for (int i = windows.size() - 1; i >= 0; i--) {
            if (2 * windows.get(i).length < maxSamples) {
                windows.remove(i);
                firstIndices.remove(i);
            }
        }
    }

    /** Returns the amplitude of a sinusoid at this frequency, in the unit of the values. */
    double amplitude(double frequencyHz) {
        double sumOfSquares = 0;
        for (int segment = 0; segment < windows.size(); segment++) {
            double[] window = windows.get(segment);
            int first = firstIndices.get(segment);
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
