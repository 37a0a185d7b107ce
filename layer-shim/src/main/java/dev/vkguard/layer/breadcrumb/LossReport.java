package dev.vkguard.layer.breadcrumb;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Strings;
import dev.vkguard.api.BreadcrumbEvery;
import dev.vkguard.api.Severity;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.report.Details;
import dev.vkguard.core.report.JsonFormat;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.Tally;
import dev.vkguard.core.report.TextFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Words what was on a device's queues when it was lost. Text shows the commands near the loss, and JSON shows all. */
final class LossReport implements Details {

    private static final int VERSION = 1;
    private static final int SHOWN_IN_MESSAGE = 5;
    private static final int SHOWN_IN_FLIGHT = 100;
    private static final int SHOWN_AROUND = 10;

    private final ObjectRegistry objects;
    private final @Nullable Device device;
    private final List<Progress.OfQueue> queues;
    private final boolean hasMarkers;
    private final BreadcrumbEvery every;

    LossReport(ObjectRegistry objects, Watch watch, List<Progress.OfQueue> queues, BreadcrumbEvery every) {
        this.objects = objects;
        this.queues = queues;
        this.every = every;
        device = (Device) objects.find(Types.DEVICE, watch.device, null);
        hasMarkers = watch.writer.hasMarkers();
    }

    Report toReport(Origin origin) {
        List<String> hints = new ArrayList<>();
        if (!hasMarkers) {
            hints.add("the driver has no VK_AMD_buffer_marker, so the result is coarser: vkCmdFillBuffer stood in for"
                    + " markers, and cannot tell the commands of a render pass apart");
        }
        if (every == BreadcrumbEvery.LABEL) {
            hints.add("set breadcrumb-every=command to tell the commands of a label apart");
        }
        return new Report(
                        Breadcrumbs.DEVICE_LOST,
                        Severity.ERROR,
                        "",
                        message(),
                        hints.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", hints)),
                        device == null ? List.of() : List.of(device.mention()),
                        origin,
                        null,
                        null)
                .withDetails(this);
    }

    private String message() {
        List<Progress.OfCommand> suspects = Progress.suspects(queues);
        if (suspects.isEmpty()) {
            return "returned VK_ERROR_DEVICE_LOST, and no recorded command was in flight";
        }
        String names = suspects.stream()
                .limit(SHOWN_IN_MESSAGE)
                .map(suspect -> suspect.crumb().command() + "() #" + (suspect.index() + 1) + labels(suspect))
                .collect(joining(", "));
        int more = suspects.size() - SHOWN_IN_MESSAGE;
        return "returned VK_ERROR_DEVICE_LOST; in flight: " + names + (more > 0 ? " and " + more + " more" : "");
    }

    private static String labels(Progress.OfCommand command) {
        return command.labels().isEmpty() ? "" : command.labels().stream().collect(joining("\" > \"", " in \"", "\""));
    }

    private String name(Scalar type, long handle) {
        return Arguments.name(type, handle, objects, device);
    }

    @Override
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (Progress.OfQueue queue : queues) {
            String nothing = queue.commandBuffers().isEmpty() ? ": nothing submitted" : "";
            lines.add(name(Types.QUEUE, queue.handle()) + ", family " + queue.family() + nothing);
            queue.commandBuffers().forEach(buffer -> addLines(buffer, "  ", lines));
        }
        return lines;
    }

    private void addLines(Progress.OfBuffer buffer, String indent, List<String> lines) {
        lines.add(indent + name(Types.COMMAND_BUFFER, buffer.handle()) + ", submit " + buffer.submit() + ": "
                + buffer.status().words);
        for (Progress.Status status : Progress.Status.values()) {
            List<Progress.OfCommand> all = buffer.commands().stream()
                    .filter(command -> command.status() == status)
                    .toList();
            int shown = Math.min(all.size(), status == Progress.Status.IN_FLIGHT ? SHOWN_IN_FLIGHT : SHOWN_AROUND);
            int first = status == Progress.Status.FINISHED ? all.size() - shown : 0;
            String start =
                    indent + "  " + Strings.padEnd(status.words, Progress.Status.NOT_STARTED.words.length() + 2, ' ');
            if (first > 0) {
                lines.add(start + Tally.plural(first, "earlier command"));
            }
            for (Progress.OfCommand command : all.subList(first, first + shown)) {
                lines.add(start + describe(command));
                if (status == Progress.Status.IN_FLIGHT) {
                    command.secondaries().forEach(secondary -> addLines(secondary, indent + "    ", lines));
                }
            }
            if (first + shown < all.size()) {
                lines.add(start + Tally.plural(all.size() - shown, "later command"));
            }
        }
    }

    private String describe(Progress.OfCommand command) {
        Crumb crumb = command.crumb();
        return "#" + (command.index() + 1) + " " + crumb.command() + "("
                + Arguments.join(crumb.arguments().describe(objects, device)) + ")" + labels(command)
                + (crumb.site() == null ? "" : " at " + TextFormat.site(crumb.site()));
    }

    @Override
    public void write(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("breadcrumbs");
        json.writeNumberField("version", VERSION);
        json.writeStringField("writtenBy", hasMarkers ? "markers" : "fills");
        json.writeStringField("every", every.name().toLowerCase(Locale.ROOT));
        json.writeArrayFieldStart("queues");
        for (Progress.OfQueue queue : queues) {
            json.writeStartObject();
            writeObject(Types.QUEUE, queue.handle(), json);
            json.writeNumberField("family", queue.family());
            writeBuffers(queue.commandBuffers(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void writeObject(Scalar type, long handle, JsonGenerator json) throws IOException {
        json.writeStringField("handle", Names.hex(handle));
        Optional<VulkanObject> object = Optional.ofNullable(objects.find(type, handle, device));
        JsonFormat.optional(
                json, "name", object.flatMap(known -> known.mention().name()));
    }

    private void writeBuffers(List<Progress.OfBuffer> buffers, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("commandBuffers");
        for (Progress.OfBuffer buffer : buffers) {
            json.writeStartObject();
            writeObject(Types.COMMAND_BUFFER, buffer.handle(), json);
            json.writeNumberField("submit", buffer.submit());
            writeStatus(buffer.status(), json);
            json.writeArrayFieldStart("commands");
            for (Progress.OfCommand command : buffer.commands()) {
                writeCommand(command, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeStatus(Progress.Status status, JsonGenerator json) throws IOException {
        json.writeStringField("status", status.words.replace(' ', '-'));
    }

    private void writeCommand(Progress.OfCommand command, JsonGenerator json) throws IOException {
        Crumb crumb = command.crumb();
        json.writeStartObject();
        json.writeNumberField("number", command.index() + 1);
        json.writeStringField("command", crumb.command().name());
        writeStatus(command.status(), json);
        json.writeFieldName("labels");
        json.writeArray(
                command.labels().toArray(new String[0]), 0, command.labels().size());
        json.writeObjectFieldStart("arguments");
        for (Map.Entry<String, String> argument :
                crumb.arguments().describe(objects, device).entrySet()) {
            json.writeStringField(argument.getKey(), argument.getValue());
        }
        json.writeEndObject();
        JsonFormat.site(json, crumb.site());
        if (!command.secondaries().isEmpty()) {
            writeBuffers(command.secondaries(), json);
        }
        json.writeEndObject();
    }
}
