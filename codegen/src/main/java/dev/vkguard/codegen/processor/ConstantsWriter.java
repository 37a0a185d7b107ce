package dev.vkguard.codegen.processor;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the classes of constants. */
final class ConstantsWriter {
    private ConstantsWriter() {}

    static TypeSpec vk(Tables tables) {
        TypeSpec.Builder type = holder("Vk", "Every enum value, flag bit and constant of the Vulkan registry.\n");
        for (String enumType : tables.table("enums").keySet()) {
            boolean wideType = tables.row("enums", enumType).get(0).equals("64");
            for (String cell : tables.items("enums", enumType)) {
                List<String> words = Tables.words(cell);
                long value = Long.parseLong(words.get(1));
                boolean wide = wideType || (enumType.equals("constants") && value < 0);
                type.addField(
                        constant(wide ? long.class : int.class, words.get(0), wide ? value + "L" : "" + (int) value));
            }
        }
        tables.table("constants")
                .forEach((name, cells) -> type.addField(
                        switch (cells.get(0)) {
                            case "float" -> constant(float.class, name, cells.get(1) + "f");
                            case "string" -> constant(String.class, name, '"' + cells.get(1) + '"');
                            default -> constant(int.class, name, cells.get(1));
                        }));
        return type.build();
    }

    static TypeSpec uint32(Tables tables) {
        TypeSpec.Builder type = holder(
                "Uint32",
                "The constants that are negative as an {@code int}, to compare with a view's unsigned getters.\n");
        for (String cell : tables.items("enums", "constants")) {
            List<String> words = Tables.words(cell);
            if (Long.parseLong(words.get(1)) > Integer.MAX_VALUE) {
                type.addField(constant(long.class, words.get(0).substring("VK_".length()), words.get(1) + "L"));
            }
        }
        return type.build();
    }

    private static TypeSpec.Builder holder(String name, String javadoc) {
        return TypeSpec.classBuilder(name)
                .addJavadoc(javadoc)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
    }

    private static FieldSpec constant(Class<?> type, String name, String value) {
        return FieldSpec.builder(type, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .initializer("$L", value)
                .build();
    }
}
