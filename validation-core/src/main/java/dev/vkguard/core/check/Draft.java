package dev.vkguard.core.check;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.FormatMethod;
import dev.vkguard.api.Finding;
import dev.vkguard.api.Severity;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.report.Drawing;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.report.Report;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A finding that a rule is writing. Objects among the arguments of its message become the finding's objects. */
public final class Draft {
    private final Findings owner;
    private final String vuid;
    private final @Nullable Recorded recorded;
    private final Set<VulkanObject> objects = new LinkedHashSet<>();
    private String location;
    private Severity severity = Severity.ERROR;
    private String text = "";
    private @Nullable String hint;
    private @Nullable Drawing drawing;

    Draft(Findings owner, String vuid, String location, @Nullable Recorded recorded) {
        this.owner = owner;
        this.vuid = vuid;
        this.location = location;
        this.recorded = recorded;
    }

    /** Reports an error. The text continues a sentence that starts with the location. */
    @CanIgnoreReturnValue
    @FormatMethod
    public Draft error(String format, Object... arguments) {
        text = String.format(Locale.ROOT, format, arguments);
        for (Object argument : arguments) {
            if (argument instanceof VulkanObject object) {
                objects.add(object);
            }
        }
        owner.add(this);
        return this;
    }

    @CanIgnoreReturnValue
    @FormatMethod
    public Draft warning(String format, Object... arguments) {
        severity = Severity.WARNING;
        return error(format, arguments);
    }

    @CanIgnoreReturnValue
    @FormatMethod
    public Draft hint(String format, Object... arguments) {
        hint = String.format(Locale.ROOT, format, arguments);
        return this;
    }

    /** Gives the geometry for the HTML report. */
    @CanIgnoreReturnValue
    public Draft drawing(Drawing geometry) {
        drawing = geometry;
        return this;
    }

    /** Adds objects that the message names in a list of its own making. */
    @CanIgnoreReturnValue
    public Draft about(Collection<? extends VulkanObject> more) {
        objects.addAll(more);
        return this;
    }

    @CanIgnoreReturnValue
    public Draft severity(Severity level) {
        severity = level;
        return this;
    }

    public String vuid() {
        return vuid;
    }

    public Severity severity() {
        return severity;
    }

    public String location() {
        return location;
    }

    /** Puts an outer path in front of the location. */
    public void nestIn(String outer, String separator) {
        location = location.isEmpty() ? outer : outer + separator + location;
    }

    /** The finished finding. The object that the command was called on comes last among its objects. */
    public Report toReport(Origin origin, @Nullable VulkanObject receiver) {
        String message = location.isEmpty() ? text : location + " " + text;
        Origin recordedBy = null;
        if (recorded != null) {
            message = "in the recorded " + recorded.command() + "(), " + message;
            recordedBy = recorded.origin() != null
                    ? recorded.origin()
                    : new Origin(recorded.command().name(), null, -1, null);
        }
        List<Finding.Handle> mentions = Stream.concat(objects.stream(), Stream.ofNullable(receiver))
                .distinct()
                .map(VulkanObject::mention)
                .toList();
        return new Report(
                vuid, severity, location, message, Optional.ofNullable(hint), mentions, origin, recordedBy, drawing);
    }
}
