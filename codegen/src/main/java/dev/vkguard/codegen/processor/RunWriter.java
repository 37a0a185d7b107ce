package dev.vkguard.codegen.processor;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/**
 * Writes a straight run of static calls for each type of subject at each site. A rule with no VUID there is not in the
 * run. The code holds no VUID: a run numbers its calls from a first number, which the table gives with it. So all sites
 * with the same rules share one run, and runs that differ still share the parts that agree.
 */
final class RunWriter {
    private static final ClassName RUN = ClassName.get("dev.vkguard.core.rule", "RuleRun");
    private static final ClassName CHECK = ClassName.get("dev.vkguard.core.check", "Check");
    private static final ClassName AXIS = ClassName.get("dev.vkguard.core.format", "Axis");

    /** HotSpot compiles no method above 8,000 bytes, and a call takes about 20. */
    private static final int MAX_CALLS_IN_PART = 100;

    private final Index index;
    private final Map<TypeElement, ListMultimap<Rule.Site, Rule.Binding>> bindings = new LinkedHashMap<>();
    private final Map<List<Rule.Invocation>, String> parts = new HashMap<>();
    private final Map<List<Rule.Invocation>, ClassName> runs = new HashMap<>();
    private final Map<List<String>, Integer> firstNumbers = new HashMap<>();
    private final List<String> vuids = new ArrayList<>();

    RunWriter(Index index) {
        this.index = index;
    }

    void add(Rule.Binding binding) {
        bindings.computeIfAbsent(
                        binding.invocation().rule().subjectType(),
                        unused -> MultimapBuilder.linkedHashKeys()
                                .arrayListValues()
                                .build())
                .put(binding.site(), binding);
    }

    void write() {
        bindings.forEach((subject, bySite) -> bySite.keySet().forEach(site -> addRow(subject, site)));
        index.writeResource("vuids.txt", String.join("\n", vuids));
    }

    private void addRow(TypeElement subject, Rule.Site site) {
        List<Rule.Binding> all = withInherited(subject, site);
        ClassName run =
                runs.computeIfAbsent(all.stream().map(Rule.Binding::invocation).toList(), this::writeRun);
        int first = firstNumbers.computeIfAbsent(
                all.stream().map(binding -> binding.statement().vuid()).toList(), ids -> {
                    vuids.addAll(ids);
                    return vuids.size() - ids.size();
                });
        index.add(
                "run " + site.spelling() + " " + ClassName.get(subject).reflectionName() + " " + site.side(),
                run.reflectionName() + "\t" + first + "\t" + all.size());
    }

    /** The rules of a subject's supertypes, and then its own. */
    private List<Rule.Binding> withInherited(TypeElement subject, Rule.Site site) {
        List<Rule.Binding> all = subject.getSuperclass() instanceof DeclaredType parent
                ? withInherited((TypeElement) parent.asElement(), site)
                : new ArrayList<>();
        all.addAll(bindings.getOrDefault(subject, ImmutableListMultimap.of()).get(site));
        return all;
    }

    private ClassName writeRun(List<Rule.Invocation> calls) {
        MethodSpec.Builder check = Methods.override("check", TypeName.VOID)
                .addParameter(Object.class, "subject")
                .addParameter(CHECK, "check");
        for (int start = 0, end; start < calls.size(); start = end) {
            TypeElement family = calls.get(start).rule().family();
            end = start + 1;
            while (end < calls.size()
                    && end - start < MAX_CALLS_IN_PART
                    && packageOf(calls.get(end).rule().family()).equals(packageOf(family))) {
                end++;
            }
            check.addStatement(
                    "$T.$L(subject, check, first + $L)",
                    Index.companionOf(family),
                    parts.computeIfAbsent(calls.subList(start, end), this::writePart),
                    start);
        }
        ClassName name = ClassName.get(index.home() + ".runs", "Run" + runs.size());
        index.writeClass(
                name.packageName(),
                TypeSpec.classBuilder(name)
                        .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                        .superclass(RUN)
                        .addMethod(MethodSpec.constructorBuilder()
                                .addModifiers(Modifier.PUBLIC)
                                .addParameter(int.class, "first")
                                .addParameter(int.class, "count")
                                .addStatement("super(first, count)")
                                .build())
                        .addMethod(check.build())
                        .build());
        return name;
    }

    private static String packageOf(TypeElement type) {
        return ClassName.get(type).packageName();
    }

    /** Writes some calls to the rules of one package, and returns the name of their method. */
    private String writePart(List<Rule.Invocation> calls) {
        String name = "part" + parts.size();
        MethodSpec.Builder part = MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addParameter(Object.class, "subject")
                .addParameter(CHECK, "check")
                .addParameter(int.class, "first");
        Map<TypeElement, Integer> casts = new HashMap<>();
        for (int i = 0; i < calls.size(); i++) {
            Rule rule = calls.get(i).rule();
            String axis = calls.get(i).axis();
            int cast = casts.computeIfAbsent(rule.subjectType(), type -> {
                part.addStatement(
                        "$1T subject$2L = ($1T) subject",
                        rule.method().getParameters().get(0).asType(),
                        casts.size());
                return casts.size();
            });
            part.addStatement("check.enterRule(first + $L)", i)
                    .addStatement(
                            "$T.$L(subject$L, $Lcheck)",
                            rule.family(),
                            rule.method().getSimpleName(),
                            cast,
                            axis.isEmpty() ? CodeBlock.of("") : CodeBlock.of("$T.$L, ", AXIS, axis));
        }
        index.addMethod(calls.get(0).rule().family(), part.build());
        return name;
    }
}
