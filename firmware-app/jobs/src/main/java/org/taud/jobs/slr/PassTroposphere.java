package org.taud.jobs.slr;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.taud.formats.TimeSeries;
import org.taud.formats.ilrs.CrdPass;
import org.taud.models.internal.troposphere.SurfaceWeather;
import org.taud.models.time.Utc;

/** The troposphere during one pass, for each wavelength that the pass uses. */
final class PassTroposphere {

    private final CrdPass pass;
    private final TimeSeries weather;
    private final DoubleFunction<Colour> newColour;
    private final Map<Double, Colour> colours = new HashMap<>();

    /** The weather is in hPa, °C and per cent, by seconds from the pass's start. */
    PassTroposphere(CrdPass pass, TimeSeries weather, DoubleFunction<Colour> newColour) {
        this.pass = pass;
        this.weather = weather;
        this.newColour = newColour;
    }

    /** Returns the model for a wavelength, with this weather and the products of its time applied. */
    Colour colour(double wavelengthNm, SurfaceWeather current) {
        Colour colour = colours.computeIfAbsent(wavelengthNm, newColour::apply);
        current.applyTo(colour.troposphere());
        colour.products().apply(colour.troposphere(), current.unixMs());
        return colour;
    }

    SurfaceWeather weatherAt(Utc time) {
        double timeS = time.secondsSince(pass.start());
        return new SurfaceWeather(time.unixMs(), weather.at(timeS, 0), weather.at(timeS, 1), weather.at(timeS, 2));
    }
}
