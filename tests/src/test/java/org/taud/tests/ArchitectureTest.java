package org.taud.tests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.taud.models.calibration.Calibrator;
import org.taud.models.clock.ClockLoop;
import org.taud.testing.Checkout;

class ArchitectureTest {
    private static final JavaClasses TAUD = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/testing/"))
            .importPackages(
                    "org.taud.models",
                    "org.taud.formats",
                    "org.taud.hal",
                    "org.taud.service",
                    "org.taud.jobs",
                    "org.taud.cli");

    /** A public type of the models is a promise. One that only other modules need belongs in a package under internal. */
    private static final List<String> ADDITIONS_TO_THE_API = List.of();

    @Test
    void importsPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("cli")
                .definedBy("org.taud.cli..")
                .layer("jobs")
                .definedBy("org.taud.jobs..")
                .layer("service")
                .definedBy("org.taud.service..")
                .layer("hal")
                .definedBy("org.taud.hal..")
                .layer("formats")
                .definedBy("org.taud.formats..")
                .layer("models")
                .definedBy("org.taud.models..")
                .whereLayer("jobs")
                .mayOnlyAccessLayers("service", "hal", "formats", "models")
                .whereLayer("service")
                .mayOnlyAccessLayers("hal", "formats", "models")
                .whereLayer("hal")
                .mayOnlyAccessLayers("models")
                .whereLayer("formats")
                .mayOnlyAccessLayers("models")
                .whereLayer("models")
                .mayNotAccessAnyLayer()
                .check(TAUD);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.taud.(**)").should().beFreeOfCycles().check(TAUD);
    }

    @Test
    void modelsHaveNoThreadsInputOutputOrClock() {
        classes()
                .that()
                .resideInAPackage("org.taud.models..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.taud.models..",
                        "java.lang",
                        "java.util",
                        "java.util.function",
                        "java.util.stream",
                        "java.time",
                        "org.jspecify..",
                        "org.hipparchus..",
                        "org.jastronomy.jsofa")
                .check(TAUD);
        noClasses()
                .that()
                .resideInAPackage("org.taud.models..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(System.class, Thread.class, java.time.Clock.class)
                .orShould()
                .callMethod(Instant.class, "now")
                .check(TAUD);
    }

    @Test
    void jobsKnowNeitherFlagsNorTheConsole() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.taud.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "org.taud.cli..")
                .check(TAUD);
        noClasses()
                .that()
                .resideInAPackage("org.taud.jobs..")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "console")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(TAUD);
    }

    @Test
    void commandsComputeNothing() {
        noClasses()
                .that()
                .resideInAPackage("org.taud.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.hipparchus..",
                        "org.jastronomy..",
                        "org.taud.models.internal..",
                        "org.taud.models.math..",
                        "org.taud.models.analysis..",
                        "org.taud.models.orbit..",
                        "org.taud.models.ranging..",
                        "org.taud.models.raytrace..",
                        "org.taud.models.sky..",
                        "org.taud.models.stability..",
                        "org.taud.models.vlbi..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(ClockLoop.class, Calibrator.class)
                .check(TAUD);
    }

    @Test
    void commandsReadNoFileFormat() {
        noClasses()
                .that()
                .resideInAPackage("org.taud.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.taud.formats.archive..",
                        "org.taud.formats.ilrs..",
                        "org.taud.formats.orbit..",
                        "org.taud.formats.rinex..",
                        "org.taud.formats.series..",
                        "org.taud.formats.table..",
                        "org.taud.formats.weather..")
                .check(TAUD);
    }

    @Test
    void aPublicTypeOfTheModelsIsReleasedOrInternalOrADeliberateAddition() throws IOException {
        try (var jar = new JarFile(
                Checkout.ROOT.resolve("tests/released/0.1.0/api.jar").toFile())) {
            Set<String> added = modelsApi(TAUD);
            added.removeAll(modelsApi(new ClassFileImporter().importJar(jar)));

            assertThat(added).containsExactlyInAnyOrderElementsOf(ADDITIONS_TO_THE_API);
        }
    }

    private static Set<String> modelsApi(JavaClasses types) {
        return types
                .that(resideInAPackage("org.taud.models.."))
                .that(resideOutsideOfPackage("org.taud.models.internal.."))
                .stream()
                .filter(ArchitectureTest::isPublic)
                .map(JavaClass::getName)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean isPublic(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
    }

    @Test
    void theNoticeNamesEveryLibraryThatIsShipped() throws IOException {
        String notice = Files.readString(Checkout.ROOT.resolve("NOTICE"));
        try (var jar = new JarFile(
                Checkout.ROOT.resolve("firmware-app/cli/target/taud.jar").toFile())) {
            String[] libraries =
                    jar.getManifest().getMainAttributes().getValue("Class-Path").split(" ");

            assertThat(libraries)
                    .extracting(path -> path.replaceAll("lib/|-.*", ""))
                    .allSatisfy(name -> assertThat(notice).contains(name));
        }
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(TAUD).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }
}
