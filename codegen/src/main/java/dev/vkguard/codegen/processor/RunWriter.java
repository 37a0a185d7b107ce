package dev.vkguard.codegen.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/**
 * Writes a straight run of static calls for each subject of each command. A rule with no VUID under a command is not in that command's run. Rules are private to
 * their package, so a run is a chain of classes that extend each other, each with the calls of one package. It still takes only one virtual call.
 */
final class RunWriter {
    static final ClassName RUN = ClassName.get("dev.vkguard.core.rule", "RuleRun");

    private static final ClassName FINDINGS = ClassName.get("dev.vkguard.core.check", "Findings");
    private static final ClassName SUBJECT = ClassName.get("dev.vkguard.core.rule", "Subject");
    private static final ClassName AXIS = ClassName.get("dev.vkguard.core.format", "Axis");

    /** One class of a chain. Commands that agree up to here share it. */
    private record Link(ClassName parent, List<Rule.Binding> bindings) {}

    /** The class {@code Runs} of one package. */
    private record Holder(TypeSpec.Builder type, CodeBlock.Builder cases) {}

    private final Spellings spellings;
    private final List<String> vuids;
    private final Map<TypeElement, Map<String, List<Rule>>> rulesBySubject = new LinkedHashMap<>();
    private final Map<Link, ClassName> classes = new HashMap<>();
    private final Map<String, Holder> holders = new TreeMap<>();

    /** A rule's number is the position of its VUID in the sorted list. */
    RunWriter(Spellings spellings, List<Rule> rules, List<String> vuids) {
        this.spellings = spellings;
        this.vuids = vuids;
        for (Rule rule : rules) {
            rulesBySubject
                    .computeIfAbsent(rule.subjectType(), unused -> new TreeMap<>())
                    .computeIfAbsent(ClassName.get(rule.family()).packageName(), unused -> new ArrayList<>())
                    .add(rule);
        }
    }

    List<JavaFile> files() {
        for (String command : spellings.commands()) {
            Rule.SIDES.forEach(side -> rulesBySubject.keySet().forEach(subject -> addCase(command, subject, side)));
        }
        List<JavaFile> files = new ArrayList<>();
        // Returning Object keeps the verifier from loading every run at once.
        holders.forEach((name, holder) -> files.add(JavaFile.builder(
                        name,
                        holder.type()
                                .addMethod(MethodSpec.methodBuilder("find")
                                        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                                        .returns(Object.class)
                                        .addParameter(String.class, "key")
                                        .addCode(holder.cases()
                                                .add("default: return null;\n")
                                                .endControlFlow()
                                                .build())
                                        .build())
                                .build())
                .build()));
        return files;
    }

    private void addCase(String command, TypeElement subject, String side) {
        ClassName run = chain(command, subject, side);
        if (!run.equals(chain(command, supertype(subject), side))) {
            holder(run.packageName())
                    .cases()
                    .addStatement(
                            "case $S: return new $T()", command + " " + subject.getSimpleName() + " " + side, run);
        }
    }

    /** The last class of the chain for a subject, which starts with the rules of its supertypes. */
    private ClassName chain(String command, @Nullable TypeElement subject, String side) {
        if (subject == null) {
            return RUN;
        }
        ClassName last = chain(command, supertype(subject), side);
        for (Map.Entry<String, List<Rule>> group :
                rulesBySubject.getOrDefault(subject, Map.of()).entrySet()) {
            List<Rule.Binding> bindings = group.getValue().stream()
                    .flatMap(rule -> rule.bind(spellings, command, side).stream())
                    .toList();
            if (!bindings.isEmpty()) {
                ClassName name =
                        ClassName.get(group.getKey(), "Runs", command + "_" + subject.getSimpleName() + "_" + side);
                last = classes.computeIfAbsent(new Link(last, bindings), link -> write(name, link));
            }
        }
        return last;
    }

    private static @Nullable TypeElement supertype(TypeElement type) {
        return type.getSuperclass() instanceof DeclaredType declared ? (TypeElement) declared.asElement() : null;
    }

    private Holder holder(String packageName) {
        return holders.computeIfAbsent(
                packageName,
                unused -> new Holder(
                        TypeSpec.classBuilder("Runs").addModifiers(Modifier.PUBLIC, Modifier.FINAL),
                        CodeBlock.builder().beginControlFlow("switch (key)")));
    }

    private ClassName write(ClassName name, Link link) {
        MethodSpec.Builder check = Methods.override("check", TypeName.VOID)
                .addParameter(SUBJECT, "any")
                .addParameter(FINDINGS, "findings")
                .addStatement("super.check(any, findings)")
                .addStatement(
                        "$1T subject = ($1T) any", link.bindings().get(0).rule().subjectType());
        MethodSpec.Builder numbers = Methods.override("addRulesTo", TypeName.VOID)
                .addParameter(BitSet.class, "rules")
                .addStatement("super.addRulesTo(rules)");
        for (Rule.Binding binding : link.bindings()) {
            Rule rule = binding.rule();
            int number = Collections.binarySearch(vuids, binding.vuid());
            CodeBlock axis =
                    binding.axis().isEmpty() ? CodeBlock.of("") : CodeBlock.of("$T.$L, ", AXIS, binding.axis());
            check.addCode("findings.enterRule($L); // $L\n", number, binding.vuid())
                    .addStatement(
                            "$T.$L(subject, $Lfindings)",
                            rule.family(),
                            rule.method().getSimpleName(),
                            axis);
            numbers.addStatement("rules.set($L)", number);
        }
        holder(name.packageName())
                .type()
                .addType(TypeSpec.classBuilder(name)
                        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                        .superclass(link.parent())
                        .addMethod(check.build())
                        .addMethod(numbers.build())
                        .build());
        return name;
    }
}
