package org.taud.tests.released;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taud.service.topic.Version;
import org.taud.testing.Checkout;

/** A program that was written or compiled against a released Java API still compiles and links. */
class JavaApiTest {
    @ParameterizedTest
    @MethodSource("org.taud.tests.released.Release#all")
    void isCompatibleInSourceAndBinary(Release release) {
        List<JApiClass> broken = compare(release, jar("models"), jar("formats")).stream()
                .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                .collect(Collectors.toCollection(ArrayList::new));

        Options report = Options.newDefault();
        report.setOutputOnlyModifications(true);
        assertThat(broken)
                .withFailMessage(() -> new StdoutOutputGenerator(report, broken).generate())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.taud.tests.released.Release#all")
    void theComparisonNoticesWhatIsGone(Release release) {
        assertThat(compare(release, jar("models")))
                .filteredOn(type -> type.getChangeStatus() == JApiChangeStatus.REMOVED && !type.isBinaryCompatible())
                .extracting(JApiClass::getFullyQualifiedName)
                .contains("org.taud.formats.ilrs.Cpf", "org.taud.formats.ilrs.Cpf$Header");
    }

    private static List<JApiClass> compare(Release release, JApiCmpArchive... today) {
        var options = new JarArchiveComparatorOptions();
        options.getClassPathEntries()
                .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
        List<JApiClass> classes = new JarArchiveComparator(options)
                .compare(
                        List.of(new JApiCmpArchive(release.file("api.jar").toFile(), release.toString())),
                        List.of(today));
        // This drops the members that are neither public nor protected.
        new OutputFilter(Options.newDefault()).filter(classes);
        return classes;
    }

    private static JApiCmpArchive jar(String module) {
        return new JApiCmpArchive(
                Checkout.ROOT
                        .resolve("firmware-app/%1$s/target/taud-%1$s-%2$s.jar".formatted(module, Version.NUMBER))
                        .toFile(),
                Version.NUMBER);
    }
}
