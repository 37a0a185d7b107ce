package dev.vkguard.codegen.processor;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/**
 * Finds what gives rules their subjects. A lowering makes its own for the spellings that it names. A generated view, or
 * a {@code StructSubject} over one, is a subject wherever its struct or command occurs.
 */
final class Subjects {
    /** The package of the lowerings that are in the core module. */
    private static final String CORE_LOWERINGS = "dev.vkguard.core.lower";

    private static final ClassName FACTORY = ClassName.get("dev.vkguard.core.rule", "StructSubject", "Factory");

    private final ProcessingEnvironment environment;
    private final Tables tables;
    private final Index index;
    private final TypeGraph graph;
    private final Spellings lowered;
    private final Spellings typed;

    /** The views and the struct subjects, with the struct or command of each. */
    private final Map<TypeElement, String> owners = new LinkedHashMap<>();

    Subjects(ProcessingEnvironment environment, Tables tables, Index index, TypeGraph graph) {
        this.environment = environment;
        this.tables = tables;
        this.index = index;
        this.graph = graph;
        lowered = new Spellings(tables);
        typed = new Spellings(tables);
    }

    void read(List<TypeElement> types, List<Rule> rules) {
        PackageElement core = environment.getElementUtils().getPackageElement(CORE_LOWERINGS);
        readLowerings(Stream.concat(
                        types.stream(),
                        core == null ? Stream.empty() : ElementFilter.typesIn(core.getEnclosedElements()).stream())
                .filter(type -> !Annotations.on(type, "Lowers").isEmpty())
                .distinct()
                .toList());
        for (Rule rule : rules) {
            String owner = ViewTypes.nameOf(rule.subjectType().asType());
            if (owner != null && owners.put(rule.subjectType(), owner) == null) {
                index.add("subjects " + owner, "view");
            }
        }
        for (TypeElement type : types) {
            DeclaredType view = ViewTypes.readBy(type, environment.getTypeUtils());
            String owner = view == null ? null : ViewTypes.nameOf(view);
            if (owner != null) {
                owners.put(type, owner);
                index.add(
                        "subjects " + owner,
                        index.export(
                                type,
                                CodeBlock.of("($T) (view, check) -> new $T(($T) view, check)", FACTORY, type, view)));
            }
        }
        Set.copyOf(owners.values()).forEach(owner -> typed.add(owner, graph.below(owner, Set.of())));
    }

    private void readLowerings(List<TypeElement> lowerings) {
        // A struct that has a lowering takes its statements away from the commands that it is passed to.
        Set<String> apart = new TreeSet<>();
        lowerings.forEach(type -> {
            apart.addAll(names(type, "omits"));
            apart.addAll(names(type, "value"));
        });
        for (TypeElement type : lowerings) {
            Problems.of(type, environment, () -> {
                for (String spelling : names(type, "value")) {
                    for (String owner : Iterables.concat(List.of(spelling), names(type, "indirect"))) {
                        requireOwner(owner);
                        lowered.add(spelling, graph.below(owner, apart));
                    }
                    if (spelling.startsWith("vk")) {
                        index.add("lowerings " + spelling, ClassName.get(type).reflectionName());
                    }
                }
            });
        }
    }

    private static List<String> names(TypeElement lowering, String key) {
        return Annotations.strings(Annotations.on(lowering, "Lowers").get(0), key);
    }

    private void requireOwner(String name) {
        if (Stream.of("commands", "structs", "vuids")
                .noneMatch(table -> tables.table(table).containsKey(name))) {
            throw new IllegalArgumentException(name + " is no Vulkan command or struct, and owns no VUID");
        }
        if (!tables.attribute("commands", name, "alias").isEmpty()) {
            throw new IllegalArgumentException(name + " is an alias, which shares the lowering of its original");
        }
    }

    /** The views and struct subjects, with the struct or command of each. */
    Map<TypeElement, String> typed() {
        return owners;
    }

    /** The structs and commands whose view or struct subject is of a type. There are none for a lowering's subject. */
    Set<String> ownersOf(TypeElement subjectType) {
        Types types = environment.getTypeUtils();
        TypeMirror wanted = types.erasure(subjectType.asType());
        return owners.entrySet().stream()
                .filter(entry -> types.isSubtype(types.erasure(entry.getKey().asType()), wanted))
                .map(Map.Entry::getValue)
                .collect(Collectors.toSet());
    }

    /** The statements that end in some words, under each of some typed owners, or with none under each lowered one. */
    ListMultimap<String, Spellings.Statement> matching(String tail, Set<String> typedOwners) {
        if (typedOwners.isEmpty()) {
            return lowered.matching(tail);
        }
        ListMultimap<String, Spellings.Statement> found = typed.matching(tail);
        found.keySet().retainAll(typedOwners);
        return found;
    }

    /** The VUIDs that end in some words, under any spelling. */
    Set<String> vuids(String tail) {
        return Stream.of(lowered, typed)
                .flatMap(each -> each.matching(tail).values().stream())
                .map(Spellings.Statement::vuid)
                .collect(Collectors.toSet());
    }
}
