package dev.vkguard.codegen.processor;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Generates the Vulkan constants, the features and limits, the typed views and the native function signatures. */
// With any narrower pattern, javac warns of an unused option when it compiles the tests.
@SupportedAnnotationTypes("*")
@SupportedOptions(Tables.OPTION)
public final class BindingsProcessor extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (annotations.stream().noneMatch(type -> type.getSimpleName().contentEquals("GenerateBindings"))) {
            return false;
        }
        Tables tables = new Tables(processingEnv.getOptions());
        try {
            for (TypeSpec constants : List.of(ConstantsWriter.vk(tables), ConstantsWriter.uint32(tables))) {
                JavaFile.builder("dev.vkguard.core.registry", constants).build().writeTo(processingEnv.getFiler());
            }
            deviceMembers(tables, "features", "Feature", "Every feature that a device can have.");
            deviceMembers(tables, "limits", "Limit", "Every limit and other property that a device can state.");
            for (String struct : tables.table("structs").keySet()) {
                view(tables, struct);
            }
            for (String command : tables.table("commands").keySet()) {
                if (tables.attribute("commands", command, "alias").isEmpty()) {
                    view(tables, command);
                }
            }
            new SignatureWriter(tables).file().writeTo(processingEnv.getFiler());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return false;
    }

    private void view(Tables tables, String name) throws IOException {
        write(ViewWriter.PACKAGE + "." + ViewWriter.className(name), new ViewWriter(tables, name).source());
    }

    private void deviceMembers(Tables tables, String table, String name, String javadoc) throws IOException {
        write(DeviceMemberWriter.PACKAGE + "." + name, DeviceMemberWriter.source(tables, table, name, javadoc));
    }

    private void write(String className, String source) throws IOException {
        try (Writer out = processingEnv.getFiler().createSourceFile(className).openWriter()) {
            out.write(source);
        }
    }
}
