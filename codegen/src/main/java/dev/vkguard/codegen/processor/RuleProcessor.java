package dev.vkguard.codegen.processor;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/** Finds the rules and lowerings, fails the build on a VUID that does not exist, and writes the rule book. */
@SupportedAnnotationTypes("dev.vkguard.core.rule.*")
@SupportedOptions(Tables.OPTION)
public final class RuleProcessor extends AbstractProcessor {
    private static final String LOWERINGS = "dev.vkguard.core.lower";

    private final Map<String, ClassName> lowerings = new TreeMap<>();
    private final Map<String, Rule> ruleByVuid = new TreeMap<>();
    private final List<Rule> rules = new ArrayList<>();
    private final ObjectMapper json = new ObjectMapper();
    private final Map<String, Object> uncheckable = new TreeMap<>();
    private final Map<String, Object> families = new TreeMap<>();

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        List<TypeElement> declared = ElementFilter.typesIn(round.getRootElements()).stream()
                .filter(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                        .anyMatch(RuleProcessor::isRule))
                .sorted(Comparator.comparing(type -> type.getQualifiedName().toString()))
                .toList();
        if (declared.isEmpty()) {
            return false;
        }
        Spellings spellings = readLowerings(new Tables(processingEnv.getOptions()), round);
        declared.forEach(family -> reporting(family, () -> readFamily(family, spellings)));
        spellings.exclude(uncheckable.keySet());
        for (TypeElement family : declared) {
            ElementFilter.methodsIn(family.getEnclosedElements()).stream()
                    .filter(RuleProcessor::isRule)
                    .forEach(method -> reporting(method, () -> readRule(new Rule(method, summary(method)), spellings)));
        }
        try {
            for (JavaFile file : new RuleBookWriter(lowerings, spellings, rules, ruleByVuid.keySet()).files()) {
                file.writeTo(processingEnv.getFiler());
            }
            writeCatalog();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return false;
    }

    private static boolean isRule(ExecutableElement method) {
        return !Annotations.on(method, "Checks").isEmpty();
    }

    /** Lowerings are in the core module, or beside the only rules that use them. */
    private Spellings readLowerings(Tables tables, RoundEnvironment round) {
        List<Element> types = new ArrayList<>(round.getRootElements());
        types.addAll(
                processingEnv.getElementUtils().getPackageElement(LOWERINGS).getEnclosedElements());
        Map<String, List<String>> lowered = new TreeMap<>();
        Set<String> omitted = new TreeSet<>();
        for (Element type : types) {
            for (AnnotationMirror lowers : Annotations.on(type, "Lowers")) {
                omitted.addAll(Annotations.strings(lowers, "omits"));
                for (String name : Annotations.strings(lowers, "value")) {
                    lowered.put(name, Annotations.strings(lowers, "indirect"));
                    if (tables.table("commands").containsKey(name)) {
                        lowerings.put(name, ClassName.get((TypeElement) type));
                    }
                }
            }
        }
        Spellings spellings = new Spellings(tables);
        omitted.addAll(lowered.keySet());
        lowered.forEach((name, indirect) -> spellings.add(name, indirect, omitted));
        return spellings;
    }

    private void readFamily(TypeElement family, Spellings spellings) {
        AnnotationMirror example = Annotations.on(family, "Example").stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("a class of rules needs an @Example"));
        families.put(
                family.getSimpleName().toString(),
                new TreeMap<>(Map.of(
                        "title", summary(family),
                        "wrong", Annotations.string(example, "wrong").strip(),
                        "right", Annotations.string(example, "right").strip())));
        for (AnnotationMirror mirror : Annotations.on(family, "Uncheckable")) {
            for (String tail : Annotations.strings(mirror, "value")) {
                spellings.matching(tail).forEach(vuid -> uncheckable.put(vuid, Annotations.string(mirror, "reason")));
            }
        }
    }

    private void readRule(Rule rule, Spellings spellings) {
        for (String vuid : rule.declared(spellings)) {
            Rule other = ruleByVuid.put(vuid, rule);
            if (other != null) {
                throw new IllegalArgumentException(vuid + " is also checked by " + other.method());
            }
        }
        // Binding finds a declaration that is ambiguous, while the error can still point at it.
        spellings.commands().forEach(command -> Rule.SIDES.forEach(side -> rule.bind(spellings, command, side)));
        rules.add(rule);
    }

    private void reporting(Element element, Runnable work) {
        try {
            work.run();
        } catch (IllegalArgumentException e) {
            processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, String.valueOf(e.getMessage()), element);
        }
    }

    /** The first paragraph of the Javadoc, as plain text. It is what {@code vkguard explain} prints. */
    private String summary(Element element) {
        String comment = processingEnv.getElementUtils().getDocComment(element);
        if (comment == null) {
            throw new IllegalArgumentException("a rule and its class need Javadoc, which users read in `explain`");
        }
        return comment.replaceAll("(?s)<p>.*", "")
                .replaceAll("\\{@code ([^}]*)}", "$1")
                .replaceAll("\\s+", " ")
                .strip();
    }

    private void writeCatalog() throws IOException {
        Map<String, Object> checked = new TreeMap<>();
        ruleByVuid.forEach((vuid, rule) ->
                checked.put(vuid, List.of(rule.family().getSimpleName().toString(), rule.summary())));
        try (Writer out = processingEnv
                .getFiler()
                .createResource(StandardLocation.CLASS_OUTPUT, RuleBookWriter.PACKAGE, "catalog.json")
                .openWriter()) {
            json.writeValue(
                    out, new TreeMap<>(Map.of("families", families, "checked", checked, "uncheckable", uncheckable)));
        }
    }
}
