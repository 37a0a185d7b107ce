package dev.vkguard.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the modules to the table in {@code docs/architecture.md}. */
class ModuleBoundariesTest {
    private static final JavaClasses CLASSES = ArchConfiguration.withThreadLocalScope(configuration -> {
        // Only the names of other libraries' classes matter, and reading those classes would take most of the time.
        configuration.setResolveMissingDependenciesFromClassPath(false);
        return new ClassFileImporter()
                .withImportOption(location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
                .importPackages("dev.vkguard");
    });

    @Test
    void eachModuleUsesOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("core")
                .definedBy("dev.vkguard.core..", "dev.vkguard.api..")
                .layer("rules")
                .definedBy("dev.vkguard.rules..")
                .layer("emulator")
                .definedBy("dev.vkguard.emulator..")
                .layer("capture")
                .definedBy("dev.vkguard.capture..")
                .layer("layer")
                .definedBy("dev.vkguard", "dev.vkguard.layer..", "dev.vkguard.junit..")
                .layer("cli")
                .definedBy("dev.vkguard.cli..")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("rules")
                .mayOnlyAccessLayers("core")
                .whereLayer("emulator")
                .mayOnlyAccessLayers("core")
                .whereLayer("capture")
                .mayOnlyAccessLayers("core")
                .whereLayer("layer")
                .mayOnlyAccessLayers("core", "rules", "emulator", "capture")
                .check(CLASSES);
    }

    @Test
    void eachPackageOfTheCoreUsesOnlyThoseBeforeIt() {
        List<String> order = Splitter.on(' ')
                .splitToList(
                        "ffi registry memory call view math text format settings report profile object check pointer"
                                + " resource commandbuffer queue renderpass implicit threading rule op lower sync track engine");
        assertThat(CLASSES.getPackage("dev.vkguard.core").getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .isSubsetOf(order);
        for (int i = 1; i < order.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage("dev.vkguard.core." + order.get(i - 1) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(order.stream()
                            .skip(i)
                            .map(later -> "dev.vkguard.core." + later + "..")
                            .toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void noPackagesOfTheRulesFormACircle() {
        slices().matching("dev.vkguard.rules.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void thePublicTypesNameNothingInternal() {
        noClasses()
                .that()
                .resideInAPackage("dev.vkguard.api")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.vkguard.core..")
                .check(CLASSES);
    }

    @Test
    void checkingACaptureNeedsNoVulkanLoader() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "dev.vkguard.core..",
                        "dev.vkguard.rules..",
                        "dev.vkguard.capture..",
                        "dev.vkguard.cli.check..",
                        "dev.vkguard.cli.report..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.lwjgl.vulkan..")
                .check(CLASSES);
    }
}
