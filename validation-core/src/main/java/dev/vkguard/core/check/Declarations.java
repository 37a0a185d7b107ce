package dev.vkguard.core.check;

import com.google.common.base.Throwables;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Table;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the build found declared in some modules: rules, lowerings and the methods of {@link ExtensionPoint}s. Each
 * module has a table, whose rows name generated classes. None of those is loaded before it is asked for.
 */
public final class Declarations {
    /** A declared method that decides for each command what to plug in. */
    public interface PerCommand {
        @Nullable
        Object plan(Command command);
    }

    private static final String EVERY_COMMAND = "*";

    private final List<Table> tables;
    private final ClassLoader loader;

    /** Reads the tables that lie beside some classes. The last one's loader must see all modules. */
    public Declarations(Class<?>... anchors) {
        loader = anchors[anchors.length - 1].getClassLoader();
        tables = Stream.of(anchors)
                .map(anchor -> Table.beside(anchor, "declarations"))
                .toList();
    }

    /** The cells of a row in all tables. */
    public List<String> cells(String row) {
        List<String> cells = new ArrayList<>();
        for (Table table : tables) {
            if (table.has(row)) {
                cells.addAll(table.cells(row));
            }
        }
        return cells;
    }

    /** The one method that has an annotation with a key, or null. */
    public <T> @Nullable T find(Class<? extends Annotation> point, String key, Class<T> type) {
        List<String> cells = cells(point.getName() + " " + key);
        if (cells.size() > 1) {
            throw new IllegalStateException(key + " has more than one @" + point.getSimpleName() + ": " + cells);
        }
        return cells.isEmpty() ? null : type.cast(load(cells.get(0)));
    }

    /** All the methods that have an annotation with a key. */
    public <T> List<T> findAll(Class<? extends Annotation> point, String key, Class<T> type) {
        return cells(point.getName() + " " + key).stream()
                .map(cell -> type.cast(load(cell)))
                .toList();
    }

    /** The methods that have an annotation for a command. */
    public <T> List<T> forCommand(Class<? extends Annotation> point, Command command, Class<T> type) {
        List<T> found = new ArrayList<>();
        for (String key : List.of(command.canonicalName(), EVERY_COMMAND)) {
            for (String cell : cells(point.getName() + " " + key)) {
                Object declared = load(cell);
                Object planned = declared instanceof PerCommand planner ? planner.plan(command) : declared;
                if (planned != null) {
                    found.add(type.cast(planned));
                }
            }
        }
        return found;
    }

    /** The object for a cell of the form {@code Class#number}. */
    public Object load(String cell) {
        int hash = cell.indexOf('#');
        IntFunction<?> holder = (IntFunction<?>) construct(cell.substring(0, hash), List.of());
        return holder.apply(Integer.parseInt(cell.substring(hash + 1)));
    }

    /** Calls a public constructor of a class that a table names. */
    public Object construct(String name, List<Class<?>> parameters, Object... arguments) {
        try {
            return Class.forName(name, true, loader)
                    .getConstructor(parameters.toArray(new Class<?>[0]))
                    .newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            Throwables.throwIfUnchecked(cause);
            throw new LinkageError(name, cause);
        }
    }
}
