package org.taud.models.internal.troposphere;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.taud.models.troposphere.Pmf;

/**
 * A mapping function with gradients that was fitted to traced slants, and how well it fits them at a low elevation.
 *
 * @param pmf the fitted function
 * @param lowSlants the traced slants at {@link #LOW_DEG}, in every azimuth
 */
public record MappingFit(Pmf pmf, List<Pmf.Slant> lowSlants) {
    /** The geometric elevation at which the fit is judged. It is about the lowest at which stations range. */
    public static final double LOW_DEG = 10;

    /** Real weather leaves residuals of up to 4 mm. */
    private static final double MAX_RESIDUAL_MM = 15;

    /**
     * Fits the function by {@link Pmf#fit}.
     *
     * @param zenithM the traced zenith delay, one way
     * @param slants the traced delays, of which some must be at exactly {@link #LOW_DEG}
     * @return the fit, or nothing if no real weather could have given these slants
     */
    public static Optional<MappingFit> of(double zenithM, List<Pmf.Slant> slants) {
        if (!slants.stream().allMatch(slant -> Double.isFinite(slant.delayM()))) {
            return Optional.empty();
        }
        var fit = new MappingFit(
                Pmf.fit(zenithM, slants),
                slants.stream().filter(slant -> slant.elevationDeg() == LOW_DEG).toList());
        return fit.pmf.isPossible() && fit.maxResidualMm() <= MAX_RESIDUAL_MM ? Optional.of(fit) : Optional.empty();
    }

    /**
     * Gives the typical error of the fit at {@link #LOW_DEG}.
     *
     * @return the root mean square of traced minus fitted, in millimetres one way
     */
    public double rmsResidualMm() {
        return Math.sqrt(residualsMm().map(mm -> mm * mm).average().orElseThrow());
    }

    /**
     * Gives the worst error of the fit at {@link #LOW_DEG}.
     *
     * @return the largest magnitude of traced minus fitted, in millimetres one way
     */
    public double maxResidualMm() {
        return residualsMm().map(Math::abs).max().orElseThrow();
    }

    private DoubleStream residualsMm() {
        return lowSlants.stream()
                .mapToDouble(slant -> 1000 * (slant.delayM() - pmf.slantM(slant.azimuthDeg(), LOW_DEG)));
    }
}
