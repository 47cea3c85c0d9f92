package org.bailiwick;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("org.bailiwick");

    @Test
    void importsRunDownOnly() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitectureIgnoring("org.bailiwick")
                .layer("cli")
                .definedBy("org.bailiwick.cli..")
                .layer("server")
                .definedBy("org.bailiwick.server..")
                .layer("problem")
                .definedBy("org.bailiwick.problem..")
                .layer("formats")
                .definedBy("org.bailiwick.formats..")
                .layer("score")
                .definedBy("org.bailiwick.score..")
                .layer("geo")
                .definedBy("org.bailiwick.geo..")
                .layer("solver")
                .definedBy("org.bailiwick.solver..")
                .layer("model")
                .definedBy("org.bailiwick.model..")
                .layer("graph")
                .definedBy("org.bailiwick.graph..")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("server")
                .mayOnlyAccessLayers("problem", "formats", "score", "geo", "model", "graph")
                .whereLayer("problem")
                .mayOnlyAccessLayers("solver", "score", "model", "graph")
                .whereLayer("formats")
                .mayOnlyAccessLayers("score", "geo", "model", "graph")
                .whereLayer("score")
                .mayOnlyAccessLayers("geo", "model", "graph")
                .whereLayer("geo")
                .mayOnlyAccessLayers("model", "graph")
                .whereLayer("solver")
                .mayOnlyAccessLayers("model", "graph")
                .whereLayer("model")
                .mayOnlyAccessLayers("graph")
                .whereLayer("graph")
                .mayNotAccessAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.bailiwick.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void algorithmsKnowNoFrameworkAndNoFiles() {
        noClasses()
                .that()
                .resideInAnyPackage("org.bailiwick.solver..", "org.bailiwick.model..", "org.bailiwick.graph..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.fasterxml..", "java.nio.file..", "java.sql..", "org.locationtech..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheServerAndTheCommandLineKnowQuarkus() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.bailiwick.server..", "org.bailiwick.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..")
                .check(PRODUCT);
    }

    @Test
    void onlyOnePackageKnowsOrTools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.bailiwick.solver.mip..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(PRODUCT);
    }
}
