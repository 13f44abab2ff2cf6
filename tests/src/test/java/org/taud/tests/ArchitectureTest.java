package org.taud.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.jar.JarFile;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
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
