package org.taud.cli.pmf;

import java.util.List;
import java.util.stream.DoubleStream;
import org.taud.formats.BadInputException;
import org.taud.formats.product.PmfFile;
import org.taud.formats.weather.Snapshot;
import org.taud.models.geodesy.Site;
import org.taud.models.raytrace.RayTracer;
import org.taud.models.troposphere.Pmf;

/** One site's rays at one time, and the function that was fitted to them. */
record Trace(PmfFile.Entry entry, List<Pmf.Slant> low) {
    /** The elevation that is reported on: about the lowest that stations range at. */
    static final double LOW_DEG = 10;

    /** Real weather leaves up to 4 mm. */
    private static final double MAX_MISS_MM = 15;

    /** What is traced for. */
    record Target(String name, Site site, double geoidHeightM, double wavelengthNm) {}

    /** Throws {@link BadInputException} if the weather is not fit for it. */
    static Trace of(Snapshot weather, Target target) {
        var tracer = new RayTracer(weather.around(target.site), target.site, target.geoidHeightM, target.wavelengthNm);
        List<Pmf.Slant> slants = tracer.slants();
        if (slants.stream().allMatch(slant -> Double.isFinite(slant.delayM()))) {
            var trace = new Trace(
                    new PmfFile.Entry(
                            weather.time(), weather.run(), Pmf.fit(tracer.slantM(0, 90), slants), tracer.pressureHpa()),
                    slants.stream()
                            .filter(slant -> slant.elevationDeg() == LOW_DEG)
                            .toList());
            if (trace.entry.pmf().isPossible() && trace.worstMissMm() <= MAX_MISS_MM) {
                return trace;
            }
        }
        throw weather.error(
                "no mapping function fits the traced slants, which real weather does not cause: the file is damaged");
    }

    double rmsMissMm() {
        return Math.sqrt(missesMm().map(mm -> mm * mm).average().orElseThrow());
    }

    double worstMissMm() {
        return missesMm().map(Math::abs).max().orElseThrow();
    }

    private DoubleStream missesMm() {
        return low.stream()
                .mapToDouble(slant -> 1000 * (slant.delayM() - entry.pmf().slantM(slant.azimuthDeg(), LOW_DEG)));
    }
}
