package dev.vkguard.core.rule;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.Check;
import dev.vkguard.core.check.Declarations;
import dev.vkguard.core.implicit.ImplicitRules;
import dev.vkguard.core.memory.StructView;
import dev.vkguard.core.memory.ViewType;
import dev.vkguard.core.pointer.Pointers;
import dev.vkguard.core.registry.Struct;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rules, lowerings and extension methods of the core and of a module of rules. Thread-safe. */
public final class RuleBook {
    /** The implicit rules and the tracking of the core, and no other rule. */
    public static final RuleBook CORE = new RuleBook(null);

    private final Declarations declarations;
    private final ImplicitRules implicit;
    private final Map<String, RuleRun> runs = new ConcurrentHashMap<>();
    private final Supplier<List<String>> vuids;

    private RuleBook(@Nullable Class<?> anchor) {
        declarations = anchor == null ? new Declarations(RuleBook.class) : new Declarations(RuleBook.class, anchor);
        implicit = new ImplicitRules(
                new Pointers(declarations), struct -> !subjectCells(struct).isEmpty());
        vuids = Suppliers.memoize(() -> anchor == null ? List.of() : readVuids(anchor));
    }

    /** The book of a module, given a class in the package that its {@code vkguard.index} option names. */
    public static RuleBook of(Class<?> anchor) {
        return new RuleBook(anchor);
    }

    private static List<String> readVuids(Class<?> anchor) {
        try (InputStream in = requireNonNull(anchor.getResourceAsStream("vuids.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Declarations declarations() {
        return declarations;
    }

    public ImplicitRules implicit() {
        return implicit;
    }

    /** The VUID that a rule's number stands for. */
    public String vuid(int rule) {
        return vuids.get().get(rule);
    }

    /** New lowerings that are tied to this {@link Call} object and its command. */
    public List<Lowering> lowerings(Call call) {
        List<Lowering> lowerings = new ArrayList<>();
        for (String name : declarations.cells("lowerings " + call.command().canonicalName())) {
            lowerings.add((Lowering) declarations.construct(name, List.of(Call.class), call));
        }
        return lowerings;
    }

    /** What checks a struct or a command's arguments for one context, or null if no rule is about it. */
    public @Nullable ViewRules viewRules(Struct struct, Check check) {
        List<String> cells = subjectCells(struct);
        if (cells.isEmpty()) {
            return null;
        }
        StructView view = ViewType.of(struct).detached();
        List<StructSubject<?>> subjects = new ArrayList<>();
        for (String cell : cells) {
            if (!cell.equals("view")) {
                subjects.add(((StructSubject.Factory) declarations.load(cell)).create(view, check));
            }
        }
        return new ViewRules(view, rules(struct.name(), view.getClass(), Side.NONE), subjects, check);
    }

    private List<String> subjectCells(Struct struct) {
        return declarations.cells("subjects " + struct.name());
    }

    /** The rules of a type of subject and of its supertypes, under a command, a struct or another owner. */
    RuleRun rules(String spelling, Class<?> subjectType, Side side) {
        for (Class<?> type = subjectType; type != null; type = type.getSuperclass()) {
            String row = "run " + spelling + " " + type.getName() + " " + side.prefix();
            List<String> cells = declarations.cells(row);
            if (!cells.isEmpty()) {
                return runs.computeIfAbsent(row, unused -> (RuleRun) declarations.construct(
                        cells.get(0),
                        List.of(int.class, int.class),
                        Integer.valueOf(cells.get(1)),
                        Integer.valueOf(cells.get(2))));
            }
        }
        return RuleRun.EMPTY;
    }
}
