package org.taud.jobs.pmf;

import java.util.List;
import org.taud.formats.BadInputException;
import org.taud.formats.product.PmfFile;
import org.taud.formats.weather.WeatherSnapshot;
import org.taud.models.internal.troposphere.MappingFit;
import org.taud.models.raytrace.RayTracer;
import org.taud.models.troposphere.Pmf;

/** The result of tracing one site at one time: the row of its product, and the fit behind that row. */
record Trace(PmfFile.Entry entry, MappingFit fit) {
    /** Throws {@link BadInputException} if the weather cannot be used. */
    static Trace of(WeatherSnapshot weather, TraceTarget target) {
        var tracer = new RayTracer(
                weather.around(target.site()), target.site(), target.geoidHeightM(), target.wavelengthNm());
        List<Pmf.Slant> slants = tracer.slants();
        MappingFit fit = MappingFit.of(tracer.slantM(0, 90), slants)
                .orElseThrow(
                        () -> weather.error(
                                "no mapping function fits the traced slants, which real weather does not cause: the file is damaged"));
        return new Trace(new PmfFile.Entry(weather.time(), weather.run(), fit.pmf(), tracer.pressureHpa()), fit);
    }
}
