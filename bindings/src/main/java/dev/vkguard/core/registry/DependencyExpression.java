package dev.vkguard.core.registry;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@code depends} attribute. In it {@code +} is "and", a comma is "or", and both bind from the left. */
final class DependencyExpression {
    /** The part of an expression that does not hold, with the word that joins its terms if it has several. */
    private record Unmet(String text, String joint) {
        String within(String outer) {
            return joint.isEmpty() || joint.equals(outer) ? text : "(" + text + ")";
        }

        Unmet join(String word, Unmet other) {
            return new Unmet(within(word) + word + other.within(word), word);
        }
    }

    private final String text;
    private final Predicate<String> present;
    private int position;

    private DependencyExpression(String text, Predicate<String> present) {
        this.text = text;
        this.present = present;
    }

    /** What is left of an expression without the terms that hold, in words; null if it holds. */
    static @Nullable String missing(String expression, Predicate<String> present) {
        Unmet unmet = new DependencyExpression(expression, present).terms();
        return unmet == null ? null : unmet.text;
    }

    private @Nullable Unmet terms() {
        Unmet left = term();
        while (position < text.length() && text.charAt(position) != ')') {
            boolean both = text.charAt(position++) == '+';
            Unmet right = term();
            if (left != null && right != null) {
                left = left.join(both ? " and " : " or ", right);
            } else if (!both) {
                left = null;
            } else if (left == null) {
                left = right;
            }
        }
        return left;
    }

    private @Nullable Unmet term() {
        if (text.charAt(position) == '(') {
            position++;
            Unmet inner = terms();
            position++;
            return inner;
        }
        int start = position;
        while (position < text.length() && "+,)".indexOf(text.charAt(position)) < 0) {
            position++;
        }
        String name = text.substring(start, position);
        if (present.test(name)) {
            return null;
        }
        return new Unmet(
                Registry.versionOf(name) == 0
                        ? name
                        : name.replace("VK_VERSION_", "Vulkan ").replace('_', '.'),
                "");
    }
}
