package dev.vkguard.core.testing;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ForwardingMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The members of a struct, by name. A value is a number, the name of a constant, another tree or a list. A constant's
 * name may be cut down as far as {@link Shorthand} can complete it.
 */
public final class Tree extends ForwardingMap<String, Object> {
    private static final Pattern STEP = Pattern.compile("\\[(\\d+)]|\\w+");

    private final Map<String, Object> members = new LinkedHashMap<>();

    /** A tree of alternating paths and values. */
    public static Tree of(Object... pathsAndValues) {
        Tree tree = new Tree();
        for (int i = 0; i < pathsAndValues.length; i += 2) {
            tree.with((String) pathsAndValues[i], pathsAndValues[i + 1]);
        }
        return tree;
    }

    /** A tree of assignments; see {@link #apply}. */
    public static Tree parse(String assignments) {
        return new Tree().apply(assignments);
    }

    @Override
    protected Map<String, Object> delegate() {
        return members;
    }

    /**
     * Makes assignments such as {@code format=R8_UNORM regions[1].size=4 extent=8x8x1 offset=(0,4,0) sizes=[2,3]}. A
     * name by itself is set to 1.
     */
    @CanIgnoreReturnValue
    public Tree apply(String assignments) {
        for (String assignment :
                Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().split(assignments)) {
            List<String> sides = Splitter.on('=').limit(2).splitToList(assignment);
            with(sides.get(0), sides.size() == 1 ? 1L : value(sides.get(1)));
        }
        return this;
    }

    private static Object value(String text) {
        if (text.matches("\\d+x\\d+x\\d+")) {
            List<Object> sizes = values(text, 'x');
            return of("width", sizes.get(0), "height", sizes.get(1), "depth", sizes.get(2));
        }
        if (text.startsWith("(")) {
            List<Object> at = values(text.substring(1, text.length() - 1), ',');
            return of("x", at.get(0), "y", at.get(1), "z", at.get(2));
        }
        if (text.startsWith("[")) {
            return values(text.substring(1, text.length() - 1), ',');
        }
        if (text.matches("-?\\d+\\.\\d+([eE]-?\\d+)?|-?Infinity|NaN")) {
            return Double.parseDouble(text);
        }
        if (text.matches("-?\\d+")) {
            return new BigInteger(text).longValue();
        }
        return text.matches("0x\\p{XDigit}+") ? (Object) Long.parseUnsignedLong(text.substring(2), 16) : text;
    }

    private static List<Object> values(String text, char separator) {
        return Splitter.on(separator)
                .omitEmptyStrings()
                .splitToStream(text)
                .map(Tree::value)
                .toList();
    }

    /** Sets the value at a path such as {@code regions[1].offset.x}, and makes what leads there. */
    @CanIgnoreReturnValue
    public Tree with(String path, Object value) {
        List<MatchResult> steps = STEP.matcher(path).results().toList();
        assign(this, steps, value);
        return this;
    }

    @CanIgnoreReturnValue
    private static Object assign(Object holder, List<MatchResult> steps, Object value) {
        if (steps.isEmpty()) {
            return value;
        }
        List<MatchResult> rest = steps.subList(1, steps.size());
        if (steps.get(0).group(1) == null) {
            Tree tree = holder instanceof Tree existing ? existing : new Tree();
            tree.put(steps.get(0).group(), assign(tree.get(steps.get(0).group()), rest, value));
            return tree;
        }
        int index = Integer.parseInt(steps.get(0).group(1));
        List<Object> list = holder instanceof List<?> existing ? new ArrayList<>(existing) : new ArrayList<>();
        while (list.size() <= index) {
            list.add(new Tree());
        }
        list.set(index, assign(list.get(index), rest, value));
        return list;
    }

    /** The tree under a name, which is added if there is none. */
    public Tree tree(String name) {
        return (Tree) members.computeIfAbsent(name, unused -> new Tree());
    }

    public long number(String name, long absent) {
        return members.get(name) instanceof Number number ? number.longValue() : absent;
    }

    public boolean isSet(String name) {
        return number(name, 0) != 0;
    }

    /** A deep copy, with another tree's values in place of its own. */
    public Tree merge(Tree other) {
        Tree merged = new Tree();
        members.forEach((name, value) -> merged.put(name, merge(null, value)));
        other.forEach((name, value) -> merged.put(name, merge(merged.get(name), value)));
        return merged;
    }

    private static Object merge(Object base, Object value) {
        if (value instanceof Tree tree) {
            return (base instanceof Tree existing ? existing : new Tree()).merge(tree);
        }
        if (!(value instanceof List<?> list)) {
            return value;
        }
        boolean structs = !list.isEmpty() && list.get(0) instanceof Tree;
        List<Object> merged =
                structs && base instanceof List<?> existing ? new ArrayList<>(existing) : new ArrayList<>();
        for (int i = 0; i < list.size(); i++) {
            if (i == merged.size()) {
                merged.add(null);
            }
            merged.set(i, merge(merged.get(i), list.get(i)));
        }
        return merged;
    }
}
