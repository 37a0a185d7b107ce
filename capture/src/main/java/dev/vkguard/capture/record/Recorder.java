package dev.vkguard.capture.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkguard.api.Severity;
import dev.vkguard.capture.json.RecordingFormat;
import dev.vkguard.capture.play.Playback;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.report.FileErrors;
import dev.vkguard.core.report.JsonFormat;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.rule.Monitor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes each call as a line of JSON, at once, so that a killed process loses nothing that had returned.
 *
 * <p>The order of the lines must be one in which the calls could have happened. So a call that makes something is
 * written when it returns, and one that destroys or signals something is written before any call that could depend on it.
 */
public final class Recorder implements Monitor, AutoCloseable {
    /** The id of the warning that the file can no longer be written. */
    public static final String FAILED = "VKGUARD-recording-failed";

    /** A call whose arguments are encoded. */
    private record Line(String command, long thread, String arguments, Playback.Fate fate) {}

    /** Commands with a result whose effect another thread can see before they return. */
    private static final Pattern TAKES_EFFECT_EARLY =
            Pattern.compile("vk(Queue(Submit|BindSparse|Present)|Free|Reset|SignalSemaphore|SetEvent|UnmapMemory)\\w*");

    private final Path file;
    private final Engine engine;
    private final AtomicLong threads = new AtomicLong();
    private final ThreadLocal<Long> thread = ThreadLocal.withInitial(threads::incrementAndGet);

    /** The calls that have been checked and have not returned, and whether each has been taken down already. */
    private final Map<Call, Boolean> running = new ConcurrentHashMap<>();

    /** Calls that wait for their result. They are written without it if another line comes first. */
    private final Map<Call, Line> waiting = new LinkedHashMap<>();

    private @Nullable OutputStream out;
    private long index;

    /**
     * Starts a file. Add the recorder to the engine as a monitor.
     *
     * @throws UncheckedIOException if the file cannot be written
     */
    public Recorder(Path file, Engine engine) {
        this.file = file;
        this.engine = engine;
        try {
            Files.writeString(file, header() + "\n");
            // A channel would close for good when one of the program's threads is interrupted.
            out = new FileOutputStream(file.toFile(), true);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the recording " + file + ": " + FileErrors.cause(e), e);
        }
    }

    private String header() {
        return JsonFormat.object(json -> {
            json.writeObjectFieldStart("header");
            json.writeStringField("source-path", String.valueOf(file.getFileName()));
            json.writeNumberField(RecordingFormat.VERSION_KEY, RecordingFormat.VERSION);
            json.writeStringField("vulkan-version", Registry.version());
            json.writeEndObject();
        });
    }

    @Override
    public void before(Call call) {
        Command command = call.command();
        boolean returnsNothing = command.returns().name().equals("void");
        boolean early =
                (returnsNothing || TAKES_EFFECT_EARLY.matcher(command.name()).matches())
                        && command.parameters().members().stream().noneMatch(Member::isOutput);
        running.put(call, early);
        if (early && returnsNothing) {
            write(line(call, Playback.Fate.FORWARDED, false), Optional.empty());
        } else if (early) {
            hold(call, line(call, Playback.Fate.FORWARDED, false));
        }
    }

    @Override
    public void skipped(Call call) {
        Optional<String> result = Optional.of("\"VK_ERROR_VALIDATION_FAILED\"")
                .filter(unused -> call.command().returnsResult());
        write(line(call, Playback.Fate.SKIPPED, false), result);
    }

    @Override
    public void after(Call call) {
        Boolean early = running.remove(call);
        if (early != null && early) {
            release(call);
        } else {
            Playback.Fate fate = early == null ? Playback.Fate.OBSERVED : Playback.Fate.FORWARDED;
            write(line(call, fate, !call.failed()), CallEncoder.result(call));
        }
        if (call.command().name().equals("vkAllocateMemory")
                && !call.failed()
                && CheckContext.of(call).find(Types.MEMORY, call.view().element("pMemory", 0), VulkanObject.class)
                        instanceof Memory memory) {
            memory.setCaptured(new MemoryWatch(memory));
        }
    }

    private Line line(Call call, Playback.Fate fate, boolean outputsWritten) {
        return new Line(call.command().name(), thread.get(), CallEncoder.arguments(call, outputsWritten), fate);
    }

    private synchronized void hold(Call call, Line line) {
        writeWaiting();
        waiting.put(call, line);
    }

    private synchronized void release(Call call) {
        Line line = waiting.remove(call);
        if (line != null) {
            write(line, CallEncoder.result(call));
        }
    }

    private void writeWaiting() {
        List<Line> lines = List.copyOf(waiting.values());
        waiting.clear();
        lines.forEach(line -> write(line, Optional.empty()));
    }

    private synchronized void write(Line line, Optional<String> result) {
        emit("function", json -> {
            json.writeStringField("name", line.command);
            json.writeNumberField("thread", line.thread);
            if (line.fate != Playback.Fate.FORWARDED) {
                json.writeStringField(RecordingFormat.FATE_KEY, RecordingFormat.nameOf(line.fate));
            }
            if (result.isPresent()) {
                json.writeFieldName("return");
                json.writeRawValue(result.get());
            }
            json.writeFieldName("args");
            json.writeRawValue(line.arguments);
        });
    }

    private synchronized void emit(String kind, JsonFormat.Fields body) {
        writeWaiting();
        if (out == null) {
            return;
        }
        String text = JsonFormat.object(json -> {
            json.writeNumberField("index", index);
            json.writeObjectFieldStart(kind);
            body.write(json);
            json.writeEndObject();
        });
        index++;
        try {
            out.write((text + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            fail(e);
            close();
        }
    }

    /** Writes the bytes that rules read from mapped memory, as the host's writes, ahead of the call that reads them. */
    private final class MemoryWatch implements Memory.Contents {
        private static final int BYTES_PER_LINE = 1 << 20;

        private final Memory memory;

        MemoryWatch(Memory memory) {
            this.memory = memory;
        }

        @Override
        public boolean read(long offset, ByteBuffer into) {
            return false;
        }

        @Override
        public void seen(long offset, ByteBuffer bytes) {
            Memory.Mapping mapping = memory.mapping();
            for (int done = 0; mapping != null && done < bytes.remaining(); done += BYTES_PER_LINE) {
                byte[] part = new byte[Math.min(BYTES_PER_LINE, bytes.remaining() - done)];
                bytes.get(bytes.position() + done, part);
                fill(offset - mapping.offset() + done, part);
            }
        }

        private void fill(long offset, byte[] part) {
            emit("meta", json -> {
                json.writeStringField("name", "FillMemoryCommand");
                json.writeObjectFieldStart("args");
                json.writeFieldName("memory_id");
                json.writeNumber(Long.toUnsignedString(memory.handle()));
                json.writeNumberField("offset", offset);
                json.writeNumberField("size", part.length);
                json.writeStringField("data", RecordingFormat.NO_DATA);
                json.writeBinaryField(RecordingFormat.BYTES_KEY, part);
                json.writeEndObject();
            });
        }
    }

    private void fail(IOException e) {
        String message = "cannot write the recording " + file + ": " + FileErrors.cause(e) + "; it ends here";
        engine.reporter().report(Report.of(FAILED, Severity.WARNING, message, new Origin("", null, -1, null)));
    }

    /** Ends the file. Later calls are not recorded. */
    @Override
    public synchronized void close() {
        writeWaiting();
        OutputStream open = out;
        out = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException e) {
            fail(e);
        }
    }
}
