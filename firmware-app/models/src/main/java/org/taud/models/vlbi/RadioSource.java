package org.taud.models.vlbi;

import java.util.List;
import org.taud.models.sky.Trajectory;

/** What the telescopes observe. */
public sealed interface RadioSource {
    /**
     * A source at an infinite distance, at its catalogue position without aberration.
     *
     * @param rightAscensionRad in radians, in the ICRF
     * @param declinationRad in radians from -π/2 to π/2, in the ICRF
     */
    record Quasar(double rightAscensionRad, double declinationRad) implements RadioSource {}

    /**
     * A source at a finite distance.
     *
     * @param arcs the parts of its orbit, which may have different centres. Of those that cover a time, the last counts
     */
    record Spacecraft(List<Trajectory> arcs) implements RadioSource {
        /**
         * Copies the list.
         *
         * @param arcs one or more
         */
        public Spacecraft {
            arcs = List.copyOf(arcs);
        }

        /**
         * Creates a spacecraft with a single arc.
         *
         * @param orbit that arc
         */
        public Spacecraft(Trajectory orbit) {
            this(List.of(orbit));
        }
    }
}
