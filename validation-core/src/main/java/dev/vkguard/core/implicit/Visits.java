package dev.vkguard.core.implicit;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Scratch;
import dev.vkguard.core.registry.Struct;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The structs with explicit rules that the implicit checks of one call have come across. The walk notes only their
 * addresses. Where they are among the arguments is found by a second walk, if a rule reports one.
 */
public final class Visits {
    private static final Scratch<Visits> KEY = new Scratch<>(Visits::new);
    private static final String MARK = "#";
    private static final int INITIAL_CAPACITY = 8;

    private final CheckContext context;
    private @Nullable Struct[] types = new Struct[INITIAL_CAPACITY];
    private long[] addresses = new long[INITIAL_CAPACITY];
    private int size;
    private boolean marking;

    private Visits(CheckContext context) {
        this.context = context;
    }

    public static Visits of(CheckContext context) {
        return context.scratch(KEY);
    }

    public void clear() {
        size = 0;
    }

    void add(Struct type, long address) {
        if (marking) {
            // The walk gives this its place, as it does any finding.
            context.findings().under(MARK, MARK).error("");
            return;
        }
        if (size == types.length) {
            types = Arrays.copyOf(types, 2 * size);
            addresses = Arrays.copyOf(addresses, 2 * size);
        }
        // A comparison costs less than the garbage collector's write barrier.
        if (types[size] != type) {
            types[size] = type;
        }
        addresses[size++] = address;
    }

    public int size() {
        return size;
    }

    public Struct type(int visit) {
        return requireNonNull(types[visit]);
    }

    public long address(int visit) {
        return addresses[visit];
    }

    /** What the paths in each struct start with, such as {@code pCreateInfo->}, given the walk that found them. */
    public List<String> prefixes(StructChecks walk, long arguments) {
        int before = context.findings().size();
        marking = true;
        try {
            context.walkAgain(() -> walk.check(arguments, context));
        } finally {
            marking = false;
        }
        List<String> prefixes = context.findings().takeSince(before).stream()
                .filter(draft -> draft.vuid().equals(MARK))
                .map(draft -> draft.location().replace(MARK, ""))
                .toList();
        // The walks differ only if another thread has changed the arguments.
        return prefixes.size() == size
                ? prefixes
                : IntStream.range(0, size).mapToObj(visit -> type(visit) + ".").toList();
    }
}
