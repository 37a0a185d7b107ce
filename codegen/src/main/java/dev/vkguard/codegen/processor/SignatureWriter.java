package dev.vkguard.codegen.processor;

import static dev.vkguard.codegen.processor.Methods.override;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.lwjgl.system.JNI;

/**
 * Writes a callback interface and a down-call for each native signature that Vulkan uses.
 *
 * <p>Each interface costs start-up time, so commands share them as far as the calling conventions allow. On every
 * 64-bit platform each of the first eight integer arguments has a register or an 8-byte stack slot of its own, and an
 * integer result comes back in one register. So most commands differ only in their number of arguments.
 */
final class SignatureWriter {
    private static final String PACKAGE = "dev.vkguard.core.call";
    private static final ClassName SIGNATURE = ClassName.get(PACKAGE, "Signature");
    private static final ClassName ENTRY = ClassName.get(PACKAGE, "EntryPoint");
    private static final ClassName STUB = ClassName.get(PACKAGE, "Stub");
    private static final ClassName CALL = ClassName.get(PACKAGE, "Call");
    private static final ClassName CALLBACK = ClassName.get("org.lwjgl.system", "CallbackI");
    private static final ClassName DESCRIPTOR = ClassName.get("org.lwjgl.system", "Callback", "Descriptor");
    private static final ClassName CIF = ClassName.get("org.lwjgl.system.libffi", "FFICIF");
    private static final ClassName MEMORY = ClassName.get("org.lwjgl.system", "MemoryUtil");
    private static final int WIDE_ARGUMENTS = 8;
    private static final int SLOT = 8;
    private static final Map<Character, Class<?>> TYPES =
            Map.of('J', long.class, 'I', int.class, 'S', short.class, 'F', float.class);

    private final Tables tables;
    private final Set<String> shapesWithResult = new HashSet<>();

    SignatureWriter(Tables tables) {
        this.tables = tables;
    }

    JavaFile file() {
        Set<String> shapes = new TreeSet<>();
        CodeBlock.Builder choice = CodeBlock.builder().beginControlFlow("return switch (command)");
        for (String command : tables.table("commands").keySet()) {
            String exact = tables.members("commands", command).stream()
                    .map(this::letter)
                    .collect(joining());
            if (exact.length() > WIDE_ARGUMENTS || exact.contains("F")) {
                shapes.add(exact);
                if (!tables.attribute("commands", command, "returns").contains("void")) {
                    shapesWithResult.add(exact);
                }
                choice.add("case $S -> new Of$L();\n", command, exact);
            }
        }
        choice.beginControlFlow("default -> switch (arguments)");
        for (int count = 1; count <= WIDE_ARGUMENTS; count++) {
            shapes.add("J".repeat(count));
            shapesWithResult.add("J".repeat(count));
            choice.add("case $L -> new Of$L();\n", count, "J".repeat(count));
        }
        choice.add("default -> throw new IllegalArgumentException(command);\n$<};\n$<};\n");

        // Returning Object keeps the verifier from loading every signature class at once.
        TypeSpec.Builder type = TypeSpec.classBuilder("Signatures")
                .addModifiers(Modifier.FINAL)
                .addMethod(MethodSpec.methodBuilder("of")
                        .addModifiers(Modifier.STATIC)
                        .returns(Object.class)
                        .addParameter(String.class, "command")
                        .addParameter(int.class, "arguments")
                        .addCode(choice.build())
                        .build());
        shapes.forEach(shape -> type.addType(callback(shape)).addType(signature(shape)));
        return JavaFile.builder(PACKAGE, type.build()).build();
    }

    private String letter(Tables.Member parameter) {
        if (parameter.pointer()) {
            return "J";
        }
        List<String> scalar = tables.row("scalars", parameter.type());
        if (scalar.get(0).equals("float")) {
            return "F";
        }
        return switch (scalar.get(1)) {
            case "8" -> "J";
            case "4" -> "I";
            default -> "S";
        };
    }

    private static TypeSpec callback(String shape) {
        ClassName self = ClassName.get("", "Up" + shape);
        MethodSpec.Builder invoke = MethodSpec.methodBuilder("invoke")
                .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                .returns(long.class);
        List<CodeBlock> arguments = new ArrayList<>();
        for (int i = 0; i < shape.length(); i++) {
            invoke.addParameter(type(shape, i), "a" + i);
            arguments.add(
                    CodeBlock.of("$1T.memGet$2L($1T.memGetAddress(args + $3L))", MEMORY, name(shape, i), i * SLOT));
        }
        return TypeSpec.interfaceBuilder(self)
                .addAnnotation(FunctionalInterface.class)
                .addModifiers(Modifier.PUBLIC)
                .addSuperinterface(CALLBACK)
                .addField(FieldSpec.builder(CIF, "CIF", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                        .initializer("$T.cif($S)", SIGNATURE, shape)
                        .build())
                .addField(FieldSpec.builder(DESCRIPTOR, "DESCRIPTOR", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $T($T.class, $T.lookup(), CIF)", DESCRIPTOR, self, MethodHandles.class)
                        .build())
                .addMethod(invoke.build())
                .addMethod(override("getDescriptor", DESCRIPTOR)
                        .addModifiers(Modifier.DEFAULT)
                        .addStatement("return DESCRIPTOR")
                        .build())
                .addMethod(override("callback", TypeName.VOID)
                        .addModifiers(Modifier.DEFAULT)
                        .addParameter(long.class, "ret")
                        .addParameter(long.class, "args")
                        .addStatement("$T.memPutLong(ret, invoke($L))", MEMORY, CodeBlock.join(arguments, ", "))
                        .build())
                .build();
    }

    private TypeSpec signature(String shape) {
        MethodSpec.Builder invoke = override("invoke", TypeName.LONG)
                .addStatement("$T entry = stub.entry", ENTRY)
                .addStatement("$T call = entry.open()", CALL);
        List<CodeBlock> arguments = new ArrayList<>();
        for (int i = 0; i < shape.length(); i++) {
            invoke.addParameter(type(shape, i), "a" + i)
                    .addStatement("$T.memPut$L(call.arguments() + $L, a$L)", MEMORY, name(shape, i), i * SLOT, i);
            arguments.add(CodeBlock.of("$T.memGet$L(args + $L)", MEMORY, name(shape, i), i * SLOT));
        }
        TypeSpec upcall = TypeSpec.anonymousClassBuilder("")
                .addSuperinterface(ClassName.get("", "Up" + shape))
                .addMethod(invoke.addStatement("return entry.run(call)").build())
                .build();
        return TypeSpec.classBuilder("Of" + shape)
                .addModifiers(Modifier.STATIC, Modifier.FINAL)
                .superclass(SIGNATURE)
                .addMethod(override("expose", TypeName.LONG)
                        .addParameter(STUB, "stub")
                        .addCode("return $L.address();\n", upcall)
                        .build())
                .addMethod(override("call", TypeName.LONG)
                        .addParameter(long.class, "function")
                        .addParameter(long.class, "args")
                        .addCode(downcall(shape, CodeBlock.join(arguments, ", ")))
                        .build())
                .build();
    }

    /** Calls through LWJGL's JNI stubs where one has this shape, and through libffi otherwise. */
    private CodeBlock downcall(String shape, CodeBlock arguments) {
        boolean returnsValue = shapesWithResult.contains(shape);
        Class<?>[] parameters = IntStream.rangeClosed(0, shape.length())
                .mapToObj(i -> type(shape + "J", i))
                .toArray(Class<?>[]::new);
        return Stream.of(JNI.class.getMethods())
                .filter(method -> Arrays.equals(method.getParameterTypes(), parameters))
                .filter(method -> method.getName().matches("(call|invoke)[PJS]+[PJ" + (returnsValue ? "]" : "V]")))
                .min(Comparator.comparing(Method::getName))
                .map(stub -> CodeBlock.of(
                        stub.getReturnType() == void.class
                                ? "$T.$L($L, function);\nreturn 0;\n"
                                : "return $T.$L($L, function);\n",
                        JNI.class,
                        stub.getName(),
                        arguments))
                .orElse(CodeBlock.of("return callThroughFfi(Up$L.CIF, function, args);\n", shape));
    }

    private static Class<?> type(String shape, int index) {
        return requireNonNull(TYPES.get(shape.charAt(index)));
    }

    private static String name(String shape, int index) {
        String name = type(shape, index).getName();
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
