package dev.vkguard.codegen.processor;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * Writes a straight run of static calls for each subject of each command, in the package of its rules, and the rule
 * book that finds the runs. A rule with no VUID under a command is not in that command's run.
 */
final class RuleBookWriter {
    static final String PACKAGE = "dev.vkguard.rules";
    private static final ClassName RUN = ClassName.get("dev.vkguard.core.rule", "Run");
    private static final ClassName BOOK = ClassName.get("dev.vkguard.core.rule", "RuleBook");
    private static final ClassName FINDINGS = ClassName.get("dev.vkguard.core.rule", "Findings");
    private static final ClassName SUBJECT = ClassName.get("dev.vkguard.core.op", "Subject");
    private static final ClassName AXIS = ClassName.get("dev.vkguard.core.format", "Axis");
    private static final ClassName CALL = ClassName.get("dev.vkguard.core.call", "Call");

    private final Map<String, ClassName> lowerings;
    private final Spellings spellings;
    private final List<Rule> rules;
    private final List<String> vuids;

    RuleBookWriter(Map<String, ClassName> lowerings, Spellings spellings, List<Rule> rules, Set<String> vuids) {
        this.lowerings = lowerings;
        this.spellings = spellings;
        this.rules = rules;
        this.vuids = vuids.stream().sorted().toList();
    }

    List<JavaFile> files() {
        Map<String, List<Rule>> byPackage = rules.stream()
                .collect(Collectors.groupingBy(
                        rule -> ClassName.get(rule.family()).packageName(), TreeMap::new, Collectors.toList()));
        List<JavaFile> files = new ArrayList<>();
        byPackage.forEach(
                (name, list) -> files.add(JavaFile.builder(name, runs(list)).build()));
        files.add(JavaFile.builder(PACKAGE, book(byPackage.keySet())).build());
        return files;
    }

    private TypeSpec runs(List<Rule> packageRules) {
        Map<String, List<Rule.Binding>> byKey = new TreeMap<>();
        for (String command : spellings.commands()) {
            for (String side : Rule.SIDES) {
                for (Rule rule : packageRules) {
                    String key = command + " " + rule.subject().simpleName() + " " + side;
                    for (Rule.Binding binding : rule.bind(spellings, command, side)) {
                        byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(binding);
                    }
                }
            }
        }
        TypeSpec.Builder type = TypeSpec.classBuilder("Runs").addModifiers(Modifier.PUBLIC, Modifier.FINAL);
        Map<List<Rule.Binding>, String> names = new HashMap<>();
        CodeBlock.Builder choice = CodeBlock.builder().beginControlFlow("return switch (key)");
        byKey.forEach((key, bindings) -> {
            if (names.putIfAbsent(bindings, key.replace(' ', '_')) == null) {
                type.addType(run(key.replace(' ', '_'), bindings));
            }
            choice.add("case $S -> new $L();\n", key, names.get(bindings));
        });
        return type.addMethod(MethodSpec.methodBuilder("find")
                        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                        .returns(RUN)
                        .addParameter(String.class, "key")
                        .addCode(choice.add("default -> $T.NOTHING;\n$<};\n", RUN)
                                .build())
                        .build())
                .build();
    }

    private TypeSpec run(String name, List<Rule.Binding> bindings) {
        ClassName subject = bindings.get(0).rule().subject();
        MethodSpec.Builder check = override("check", TypeName.VOID)
                .addParameter(SUBJECT, "any")
                .addParameter(FINDINGS, "findings")
                .addStatement("$1T subject = ($1T) any", subject);
        for (Rule.Binding binding : bindings) {
            Rule rule = binding.rule();
            CodeBlock axis =
                    binding.axis().isEmpty() ? CodeBlock.of("") : CodeBlock.of("$T.$L, ", AXIS, binding.axis());
            check.addCode("findings.enterRule($L); // $L\n", index(binding), binding.vuid())
                    .addStatement(
                            "$T.$L(subject, $Lfindings)",
                            rule.family(),
                            rule.method().getSimpleName(),
                            axis);
        }
        return TypeSpec.classBuilder(name)
                .addModifiers(Modifier.STATIC, Modifier.FINAL)
                .addSuperinterface(RUN)
                .addMethod(check.build())
                .addMethod(override("rules", TypeName.get(int[].class))
                        .addStatement(
                                "return new int[] {$L}",
                                bindings.stream()
                                        .map(binding -> "" + index(binding))
                                        .collect(joining(", ")))
                        .build())
                .build();
    }

    private int index(Rule.Binding binding) {
        return Collections.binarySearch(vuids, binding.vuid());
    }

    private TypeSpec book(Set<String> packages) {
        CodeBlock.Builder lowering =
                CodeBlock.builder().beginControlFlow("return switch (call.command().canonicalName())");
        lowerings.forEach((command, type) -> lowering.add("case $S -> new $T(call, this);\n", command, type));
        lowering.add("default -> null;\n$<};\n");
        CodeBlock finds = packages.stream()
                .map(name -> CodeBlock.of("$T.find(key)", ClassName.get(name, "Runs")))
                .collect(CodeBlock.joining(", "));
        TypeSpec ids = TypeSpec.classBuilder("Ids")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addField(FieldSpec.builder(String[].class, "ALL", Modifier.STATIC, Modifier.FINAL)
                        .initializer(
                                "{$L}",
                                vuids.stream()
                                        .map(vuid -> CodeBlock.of("$S", vuid))
                                        .collect(CodeBlock.joining(",\n")))
                        .build())
                .build();
        return TypeSpec.classBuilder("AllRules")
                .addJavadoc("Every rule and lowering of this build.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addSuperinterface(BOOK)
                .addField(FieldSpec.builder(BOOK, "BOOK", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                        .initializer("new AllRules()")
                        .build())
                .addType(ids)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .addMethod(override("lowering", ClassName.get("dev.vkguard.core.rule", "Lowering"))
                        .addParameter(CALL, "call")
                        .addCode(lowering.build())
                        .build())
                .addMethod(override("runs", ParameterizedTypeName.get(ClassName.get(List.class), RUN))
                        .addParameter(String.class, "key")
                        .addStatement("return $T.of($L)", List.class, finds)
                        .build())
                .addMethod(override("vuid", ClassName.get(String.class))
                        .addParameter(int.class, "rule")
                        .addStatement("return Ids.ALL[rule]")
                        .build())
                .build();
    }

    private static MethodSpec.Builder override(String name, TypeName returns) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(returns);
    }
}
