package dev.vkguard.codegen.processor;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Binds a module's rules to their VUIDs, and has their runs and their catalog written. */
final class RuleReader {
    private static final List<String> SIDES = List.of("src", "dst", "none");

    private final ProcessingEnvironment environment;
    private final Tables tables;
    private final Index index;
    private final CatalogWriter catalog;

    RuleReader(ProcessingEnvironment environment, Tables tables, Index index) {
        this.environment = environment;
        this.tables = tables;
        this.index = index;
        catalog = new CatalogWriter(environment.getElementUtils());
    }

    void read(List<TypeElement> types) {
        List<Rule> rules = new ArrayList<>();
        for (TypeElement type : types) {
            for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
                if (!Annotations.on(method, "Checks").isEmpty()) {
                    Problems.of(method, environment, () -> rules.add(new Rule(method, catalog.summary(method))));
                }
            }
        }
        if (rules.isEmpty()) {
            return;
        }
        TypeGraph graph = new TypeGraph(tables);
        Subjects subjects = new Subjects(environment, tables, index, graph);
        subjects.read(types, rules);
        rules.stream()
                .map(Rule::family)
                .distinct()
                .forEach(family -> Problems.of(family, environment, () -> catalog.addFamily(family, subjects::vuids)));
        RunWriter runs = new RunWriter(index);
        Map<TypeElement, Set<String>> owners = new HashMap<>();
        for (Rule rule : rules) {
            Set<String> typed = owners.computeIfAbsent(rule.subjectType(), subjects::ownersOf);
            Problems.of(rule.method(), environment, () -> {
                List<Rule.Binding> bindings = rule.bind(
                        tail -> checkable(subjects.matching(tail, typed)), typed.isEmpty() ? SIDES : List.of("none"));
                bindings.forEach(binding -> catalog.addRule(binding.statement().vuid(), rule));
                requireEverywhere(bindings, rule.vacuousUnder(), graph);
                bindings.forEach(runs::add);
            });
        }
        runs.write();
        index.writeResource("catalog.json", catalog.json());
    }

    private ListMultimap<String, Spellings.Statement> checkable(ListMultimap<String, Spellings.Statement> matches) {
        matches.values().removeIf(statement -> catalog.isUncheckable(statement.vuid()));
        return matches;
    }

    /** A struct's statement is checked only if its rule runs wherever that struct can appear. */
    private static void requireEverywhere(List<Rule.Binding> bindings, Set<String> excused, TypeGraph graph) {
        SetMultimap<Spellings.Statement, String> spellings = LinkedHashMultimap.create();
        bindings.forEach(
                binding -> spellings.put(binding.statement(), binding.site().spelling()));
        Set<String> needless = new LinkedHashSet<>(excused);
        for (Spellings.Statement statement : spellings.keySet()) {
            Set<String> covered = spellings.get(statement);
            Set<String> missed = new LinkedHashSet<>(
                    covered.contains(statement.owner()) ? List.of() : graph.commandsAbove(statement.owner(), covered));
            needless.removeAll(missed);
            missed.removeAll(excused);
            if (!missed.isEmpty()) {
                throw new IllegalArgumentException(statement.vuid() + " also applies under " + missed
                        + ", where its rule would not run; take the view of " + statement.owner()
                        + ", or a StructSubject over it");
            }
        }
        if (!needless.isEmpty()) {
            throw new IllegalArgumentException("vacuousUnder names " + needless + ", which the rule does not miss");
        }
    }
}
