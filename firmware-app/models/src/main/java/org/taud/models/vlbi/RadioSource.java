package org.taud.models.vlbi;

import org.taud.models.sky.Trajectory;

/** What the telescopes look at. */
public sealed interface RadioSource {
    /** At its catalogue place, without aberration. */
    record Quasar(double rightAscensionRad, double declinationRad) implements RadioSource {}

    /** At a finite distance. */
    record Spacecraft(Trajectory trajectory) implements RadioSource {}
}
