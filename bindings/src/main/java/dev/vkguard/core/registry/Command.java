package dev.vkguard.core.registry;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One spelling of a Vulkan command. An alias is a command of its own that shares the original's parameters. */
public final class Command {
    /** More than there are commands, so that an array of this length can be indexed by {@link #index}. */
    public static final int MAX_COMMANDS = 2048;

    /** The most parameters that a command can have. */
    public static final int MAX_PARAMETERS = 32;

    private static final AtomicInteger COUNT = new AtomicInteger();

    private final int index = COUNT.getAndIncrement();
    private final String name;
    private final List<String> providers;
    private final Words attributes;
    private final Struct parameters;
    private final Type returns;
    private final boolean returnsResult;
    private final @Nullable Scalar dispatchType;

    Command(String name) {
        Table table = Table.named("commands");
        this.name = name;
        providers = table.attributes(name).list("from");
        String canonical = name;
        while (!table.attributes(canonical).get("alias").isEmpty()) {
            canonical = table.attributes(canonical).get("alias");
        }
        List<String> cells = table.cells(canonical);
        attributes = table.attributes(canonical);
        // Interned, so that comparing the names of two spellings is quick.
        parameters = new Struct(canonical.intern(), (cells.size() - 1) * Long.BYTES, cells);
        returns = Registry.type(attributes.get("returns"));
        returnsResult = returns.name().equals("VkResult");
        Member first = parameters.members().get(0);
        dispatchType =
                first.pointers() == 0 && first.type() instanceof Scalar type && type.isDispatchable() ? type : null;
    }

    /** A small number that is unique to this spelling. */
    public int index() {
        return index;
    }

    public String name() {
        return name;
    }

    /** The name that VUIDs use: {@code vkCmdCopyBuffer2} for {@code vkCmdCopyBuffer2KHR}. */
    public String canonicalName() {
        return parameters.name();
    }

    public Struct parameters() {
        return parameters;
    }

    public Type returns() {
        return returns;
    }

    public boolean returnsResult() {
        return returnsResult;
    }

    /** The versions and extensions that provide this spelling. */
    public List<String> providers() {
        return providers;
    }

    /** The type of the object that the command is called on, or null for a global command. */
    public @Nullable Scalar dispatchType() {
        return dispatchType;
    }

    /** The queue capabilities of which the command needs one. */
    public int queueFlags() {
        EnumType bits = EnumType.named("VkQueueFlagBits");
        return attributes.list("queues").stream()
                .mapToInt(bit -> requireNonNull(bits.valueOf(bit), bit).intValue())
                .reduce(0, (a, b) -> a | b);
    }

    public boolean needsRenderPass() {
        return attributes.get("renderpass").equals("inside");
    }

    public boolean needsVideoCoding() {
        return attributes.get("videocoding").equals("inside");
    }

    /** Whether the command does work on the device, as opposed to setting state or synchronizing. */
    public boolean isAction() {
        return attributes.list("tasks").contains("action");
    }

    @Override
    public String toString() {
        return name;
    }
}
