package org.taud.service.weather;

import org.taud.models.troposphere.Air;
import org.taud.service.topic.Verdict;

/** The weather that corrections are made from, and how far it can be trusted. The pressure is NaN when it is stale. */
final class Conditions {
    final Verdict verdict = new Verdict();
    long unixMs;
    long validUntilMs;
    double pressureHpa = Double.NaN;
    double barometerHeightM;
    double temperatureC;
    double humidityPct;

    double pressureHpaAt(double heightM) {
        return Air.reducedPressureHpa(pressureHpa, temperatureC, humidityPct, heightM - barometerHeightM);
    }
}
