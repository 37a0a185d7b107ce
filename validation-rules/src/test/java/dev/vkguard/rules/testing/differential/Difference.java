package dev.vkguard.rules.testing.differential;

import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A kind of difference: ids that only one of the two layers reports, where, and why vkguard is right by the spec.
 *
 * <p>Ids are given as clauses with commas between them, such as {@code 0015[01], 00115 after 00113}. Each word is a
 * pattern for the end of an id. With {@code after}, the clause holds only where the layer that lacks the first id
 * reports the second.
 */
public final class Difference {
    private record Clause(Predicate<String> id, Optional<Predicate<String>> after) {
        static Clause parse(String text) {
            List<String> sides = Splitter.on(" after ").splitToList(text);
            return new Clause(
                    ending(sides.get(0)),
                    sides.stream().skip(1).map(Difference::ending).findFirst());
        }

        boolean covers(String lone, Set<String> others) {
            return id.test(lone)
                    && after.map(cause -> others.stream().anyMatch(cause)).orElse(true);
        }
    }

    private final boolean ours;
    private final List<Clause> clauses;
    private Predicate<Outcome> condition = outcome -> true;
    private String reason = "";

    private Difference(boolean ours, String ids) {
        this.ours = ours;
        clauses = Splitter.on(',')
                .trimResults()
                .splitToStream(ids)
                .map(Clause::parse)
                .toList();
    }

    public static Difference onlyVkguard(String ids) {
        return new Difference(true, ids);
    }

    public static Difference onlyKhronos(String ids) {
        return new Difference(false, ids);
    }

    /**
     * The Khronos layer checks what needs no object first, and nothing more if that fails.
     *
     * @param explicitIds those that it checks then, besides the implicit ones
     */
    public static Difference khronosStopsEarly(String explicitIds) {
        Predicate<String> early =
                ending("parameter|requiredbitmask|zerobitmask|arraylength|RequiredHandle|" + explicitIds);
        return onlyVkguard(".*")
                .when(outcome ->
                        !outcome.theirs().isEmpty() && outcome.theirs().stream().allMatch(early))
                .because(
                        "Every statement holds for every call. The Khronos layer stops after an error in the bare arguments.");
    }

    /** Declare it together with {@link #khronosStopsEarly}, which covers the id that vkguard gives. */
    public static Difference khronosHasOneIdForNullHandles() {
        return onlyKhronos("UNASSIGNED-GeneralParameterError-RequiredHandle after parameter")
                .because("A null handle breaks the implicit statement of its parameter, which has a VUID.");
    }

    private static Predicate<String> ending(String pattern) {
        return Pattern.compile("(?:.*-)?(?:" + pattern + ")").asMatchPredicate();
    }

    /** Only in a call whose text, as a failure shows it, holds a match of the pattern. */
    @CanIgnoreReturnValue
    public Difference in(String pattern) {
        Pattern compiled = Pattern.compile(pattern);
        return when(outcome -> compiled.matcher(outcome.text().get()).find());
    }

    @CanIgnoreReturnValue
    public Difference when(Predicate<Outcome> test) {
        condition = condition.and(test);
        return this;
    }

    @CanIgnoreReturnValue
    public Difference because(String text) {
        reason = text;
        return this;
    }

    boolean hasReason() {
        return !reason.isBlank();
    }

    /** Whether this explains an id that is in only one of an outcome's two sets. */
    boolean explains(String id, Outcome outcome) {
        Set<String> others = ours ? outcome.theirs() : outcome.ours();
        return !others.contains(id)
                && clauses.stream().anyMatch(clause -> clause.covers(id, others))
                && condition.test(outcome);
    }

    @Override
    public String toString() {
        return (ours ? "only vkguard: " : "only Khronos: ") + reason;
    }
}
