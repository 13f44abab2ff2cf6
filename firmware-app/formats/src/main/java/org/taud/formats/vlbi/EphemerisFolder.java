package org.taud.formats.vlbi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.stream.Stream;
import org.taud.formats.BadInputException;
import org.taud.models.sky.Body;
import org.taud.models.sky.SolarSystem;
import org.taud.models.sky.Trajectory;

/** Reads a folder of barycentric OEM files. The name of each object is that of a solar system body. */
public final class EphemerisFolder {
    private EphemerisFolder() {}

    public static SolarSystem read(Path folder) {
        var tables = new EnumMap<Body, Trajectory>(Body.class);
        for (Trajectory trajectory : Oem.read(files(folder))) {
            for (Body body : Body.values()) {
                if (body.name().equalsIgnoreCase(trajectory.name())) {
                    if (trajectory.centre() != Trajectory.Centre.BARYCENTRE) {
                        throw new BadInputException(
                                folder + ": the centre of " + body + " must be SOLAR SYSTEM BARYCENTER");
                    }
                    tables.put(body, trajectory);
                }
            }
        }
        if (!tables.containsKey(Body.EARTH)) {
            throw new BadInputException(folder + " has no .oem file whose OBJECT_NAME is EARTH");
        }
        return new SolarSystem(tables);
    }

    private static List<String> files(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.oem(\\.gz)?"))
                    .map(Path::toString)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw BadInputException.unreadable(folder.toString(), e);
        }
    }
}
