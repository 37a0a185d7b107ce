package dev.vkguard.core.report;

import dev.vkguard.api.Finding;
import dev.vkguard.api.Severity;
import dev.vkguard.core.registry.Vuids;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A finding with all that vkguard knows of it.
 *
 * @param recordedBy for a finding that is made at submit, the call that recorded the command at fault
 */
public record Report(
        String vuid,
        Severity severity,
        String location,
        String message,
        Optional<String> hint,
        List<Finding.Handle> objects,
        Origin origin,
        @Nullable Origin recordedBy,
        @Nullable Drawing drawing,
        @Nullable Details details)
        implements Finding {

    /** An object as it was when the finding was made. */
    public record Mention(String type, long handle, Optional<String> name) implements Finding.Handle {}

    /** A finding without details. */
    public Report(
            String vuid,
            Severity severity,
            String location,
            String message,
            Optional<String> hint,
            List<Finding.Handle> objects,
            Origin origin,
            @Nullable Origin recordedBy,
            @Nullable Drawing drawing) {
        this(vuid, severity, location, message, hint, objects, origin, recordedBy, drawing, null);
    }

    public Report withDetails(Details more) {
        return new Report(vuid, severity, location, message, hint, objects, origin, recordedBy, drawing, more);
    }

    /** A finding about vkguard's own work or input, and not about a value in a call. */
    public static Report of(String id, Severity severity, String message, Origin origin) {
        return new Report(id, severity, "", message, Optional.empty(), List.of(), origin, null, null);
    }

    @Override
    public String command() {
        return origin.command();
    }

    @Override
    public Optional<StackTraceElement> callSite() {
        return Optional.ofNullable(origin.site());
    }

    @Override
    public Optional<String> link() {
        return Optional.ofNullable(Vuids.link(vuid));
    }

    @Override
    public String toString() {
        return TextFormat.format(this);
    }
}
