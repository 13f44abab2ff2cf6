package org.taud.tests.released;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiHasAccessModifier;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.Modifier;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taud.service.topic.Version;
import org.taud.testing.Checkout;

/** A program that was written or compiled against a released Java API still compiles and links. */
class JavaApiTest {
    @ParameterizedTest
    @MethodSource("org.taud.tests.released.Release#all")
    void isCompatibleInSourceAndBinary(Release release) {
        assertThat(breaks(release, jar("models"), jar("formats"))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.taud.tests.released.Release#all")
    void theComparisonNoticesWhatIsGoneOrHidden(Release release, @TempDir Path folder) throws Exception {
        CtClass changed = new ClassPool(true).get("org.taud.models.orbit.GravityField");
        changed.getField("MOST_DEGREE").setModifiers(Modifier.STATIC | Modifier.FINAL);
        changed.removeConstructor(changed.getConstructors()[0]);
        Path jar = folder.resolve("changed.jar");
        try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry(changed.getName().replace('.', '/') + ".class"));
            out.write(changed.toBytecode());
        }

        assertThat(breaks(release, jar))
                .contains(
                        "org.taud.formats.ilrs.Cpf: CLASS_REMOVED",
                        "org.taud.models.orbit.GravityField.MOST_DEGREE: LESS_ACCESSIBLE",
                        "org.taud.models.orbit.GravityField.new: CONSTRUCTOR_REMOVED");
    }

    private static List<String> breaks(Release release, Path... today) {
        var options = new JarArchiveComparatorOptions();
        // Every member is compared, and those that were never visible are left out below.
        options.setAccessModifier(AccessModifier.PRIVATE);
        options.getClassPathEntries()
                .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
        List<String> breaks = new ArrayList<>();
        for (JApiClass type :
                new JarArchiveComparator(options).compare(archives(release.file("api.jar")), archives(today))) {
            if (isVisible(type)) {
                String name = type.getFullyQualifiedName();
                add(breaks, name, type);
                add(breaks, name, type.getSuperclass());
                type.getInterfaces().forEach(implemented -> add(breaks, name, implemented));
                type.getConstructors().forEach(constructor -> addIfVisible(breaks, name + ".new", constructor));
                type.getMethods().forEach(method -> addIfVisible(breaks, name + "." + method.getName(), method));
                type.getFields().forEach(field -> addIfVisible(breaks, name + "." + field.getName(), field));
            }
        }
        return breaks;
    }

    /** By its access in the release. A new member goes by today's, since a new abstract method can be a break. */
    private static boolean isVisible(JApiHasAccessModifier element) {
        return element.getAccessModifier()
                .getOldModifier()
                .or(element.getAccessModifier()::getNewModifier)
                .filter(access -> access.getLevel() >= AccessModifier.PROTECTED.getLevel())
                .isPresent();
    }

    private static <T extends JApiCompatibility & JApiHasAccessModifier> void addIfVisible(
            List<String> breaks, String name, T member) {
        if (isVisible(member)) {
            add(breaks, name, member);
            // japicmp does not report this of a constant.
            var access = member.getAccessModifier();
            if (access.getChangeStatus() == JApiChangeStatus.MODIFIED
                    && access.getNewModifier().orElseThrow() != AccessModifier.PUBLIC) {
                breaks.add(name + ": LESS_ACCESSIBLE");
            }
        }
    }

    private static void add(List<String> breaks, String name, JApiCompatibility element) {
        element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> breaks.add(name + ": " + change.getType()));
    }

    private static List<JApiCmpArchive> archives(Path... jars) {
        return Arrays.stream(jars)
                .map(jar -> new JApiCmpArchive(jar.toFile(), Version.NUMBER))
                .toList();
    }

    private static Path jar(String module) {
        return Checkout.ROOT.resolve("firmware-app/%1$s/target/taud-%1$s-%2$s.jar".formatted(module, Version.NUMBER));
    }
}
