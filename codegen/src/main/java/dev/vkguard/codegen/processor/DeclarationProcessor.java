package dev.vkguard.codegen.processor;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Finds a module's rules, lowerings and extension methods, fails the build on a name that the registry lacks, and
 * writes the table and the classes through which the engine reaches them.
 */
@SupportedAnnotationTypes("dev.vkguard.*")
@SupportedOptions({Tables.OPTION, DeclarationProcessor.INDEX})
public final class DeclarationProcessor extends AbstractProcessor {
    /** The package that the module's table goes into. */
    static final String INDEX = "vkguard.index";

    private boolean done;

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        String home = processingEnv.getOptions().get(INDEX);
        if (home == null || done) {
            return false;
        }
        done = true;
        List<TypeElement> types = ElementFilter.typesIn(round.getRootElements()).stream()
                .sorted(Comparator.comparing(type -> type.getQualifiedName().toString()))
                .toList();
        Tables tables = new Tables(processingEnv.getOptions());
        Index index = new Index(processingEnv, home);
        new ExtensionReader(processingEnv, tables, index).read(types);
        new RuleReader(processingEnv, tables, index).read(types);
        index.write();
        return false;
    }
}
