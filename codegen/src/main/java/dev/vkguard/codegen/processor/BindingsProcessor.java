package dev.vkguard.codegen.processor;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Generates the Vulkan constants and the native function signatures for the core module. */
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
            JavaFile.builder("dev.vkguard.core.registry", constants(tables))
                    .build()
                    .writeTo(processingEnv.getFiler());
            new SignatureWriter(tables).file().writeTo(processingEnv.getFiler());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return false;
    }

    private static TypeSpec constants(Tables tables) {
        TypeSpec.Builder type = TypeSpec.classBuilder("Vk")
                .addJavadoc("Every enum value, flag bit and constant of the Vulkan registry.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        for (String enumType : tables.table("enums").keySet()) {
            boolean wideType = tables.row("enums", enumType).get(0).equals("64");
            for (String cell : tables.items("enums", enumType)) {
                List<String> words = Tables.words(cell);
                long value = Long.parseLong(words.get(1));
                boolean wide = wideType || (enumType.equals("constants") && value < 0);
                type.addField(FieldSpec.builder(wide ? long.class : int.class, words.get(0))
                        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                        .initializer(wide ? value + "L" : "" + (int) value)
                        .build());
            }
        }
        return type.build();
    }
}
