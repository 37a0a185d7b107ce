package dev.vkguard.rules.testing.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Suppliers;
import dev.vkguard.api.Severity;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Khronos;
import dev.vkguard.core.testing.Needs;
import dev.vkguard.core.testing.Transport;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.core.testing.Watch;
import dev.vkguard.rules.AllRules;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** A lavapipe device under vkguard and the Khronos layer, on which a call can be judged without being executed. */
final class BothLayers implements AutoCloseable {
    final Gpu gpu;
    final long commands;

    final Handles handles = new Handles();

    private final Watch watch = new Watch(
            AllRules.BOOK, Settings.DEFAULTS.with(Setting.HAZARDS, false).with(Setting.ON_ERROR, "skip"));
    private final DriverGate gate = new DriverGate();
    private final Khronos khronos;

    /** @param options as for {@link Gpu} */
    BothLayers(Tree options) {
        Needs.khronosLayer();
        khronos = new Khronos(this::both, options.merge(Tree.of("driver", gate.getInstanceProcAddr())));
        gpu = khronos.gpu;
        commands = gpu.commandBuffer("PRIMARY");
        askForFacts(options);
    }

    /** The Khronos layer gets a call even if vkguard would skip it. */
    private Transport both(Transport below) {
        return call -> {
            boolean forwards = watch.engine().before(call) == Engine.Verdict.FORWARD;
            below.send(call);
            if (forwards) {
                watch.engine().after(call);
                handles.add(call);
            }
        };
    }

    /** The live layer asks the driver for limits and format features itself. An engine alone knows only what it has seen. */
    private void askForFacts(Tree options) {
        Set<Object> enabled = new HashSet<>((List<?>) options.getOrDefault("extensions", List.of()));
        LongStream.rangeClosed(1, options.number("minor", 3)).forEach(minor -> enabled.add("VK_VERSION_1_" + minor));
        Predicate<List<String>> exists =
                providers -> providers.isEmpty() || providers.stream().anyMatch(enabled::contains);
        View properties = gpu.struct("VkPhysicalDeviceProperties2", new Tree());
        properties.type().extensions().stream()
                .filter(name -> exists.test(Registry.struct(name).providers()))
                .forEach(name -> properties.link(gpu.arena().struct(name)));
        gpu.call("vkGetPhysicalDeviceProperties2", gpu.physicalDevice, properties);
        gpu.call("vkGetPhysicalDeviceMemoryProperties", gpu.physicalDevice);
        for (EnumType.Value format : EnumType.named("VkFormat").values()) {
            if (exists.test(format.providers())) {
                gpu.call(
                        "vkGetPhysicalDeviceFormatProperties2",
                        gpu.physicalDevice,
                        format.value(),
                        Tree.parse("pNext.sType=VkFormatProperties3"));
            }
        }
    }

    /** Starts the command buffer anew, records a prelude into it, and has both layers judge the call. */
    Outcome judge(TestCall call, LongConsumer prelude) {
        gpu.call("vkResetCommandBuffer", commands, 0);
        gpu.call("vkBeginCommandBuffer", commands, new Tree());
        prelude.accept(commands);
        assertThat(watch.take()).as("vkguard's findings in the set-up").isEmpty();
        assertThat(khronos.take())
                .as("the Khronos layer's findings in the set-up")
                .isEmpty();
        gate.without(Registry.command(call.command()), () -> gpu.send(call.command(), call.arguments()));
        return new Outcome(
                call,
                Suppliers.memoize(() -> handles.describe(call.command() + " " + call.arguments())),
                watch.take().stream()
                        .filter(report -> report.severity() == Severity.ERROR)
                        .map(Report::vuid)
                        .collect(Collectors.toCollection(TreeSet::new)),
                khronos.take().stream().map(Khronos.Message::id).collect(Collectors.toCollection(TreeSet::new)));
    }

    @Override
    public void close() {
        khronos.close();
    }
}
