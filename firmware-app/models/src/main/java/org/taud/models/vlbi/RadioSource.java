package org.taud.models.vlbi;

import java.util.List;
import org.taud.models.sky.Trajectory;

/** What the telescopes look at. */
public sealed interface RadioSource {
    /** At its catalogue place, without aberration. */
    record Quasar(double rightAscensionRad, double declinationRad) implements RadioSource {}

    /** At a finite distance. Its arcs may have different centres; of those that cover a time, the last counts. */
    record Spacecraft(List<Trajectory> arcs) implements RadioSource {
        public Spacecraft {
            arcs = List.copyOf(arcs);
        }

        public Spacecraft(Trajectory orbit) {
            this(List.of(orbit));
        }
    }
}
