package dev.vkguard.emulator;

import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import com.google.common.primitives.Ints;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Transport;
import dev.vkguard.core.testing.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** A device on an emulator, with what the emulator reports. */
final class Rig implements AutoCloseable {
    static final Tree ALL_EXTENSIONS = Tree.of(
            "minor",
            4,
            "extensions",
            List.of(
                    "VK_AMD_buffer_marker",
                    "VK_KHR_device_address_commands",
                    "VK_KHR_copy_memory_indirect",
                    "VK_NV_copy_memory_indirect",
                    "VK_KHR_copy_commands2"));

    final List<Report> reports;
    final Emulator emulator;
    final Gpu gpu;

    Rig() {
        this(Collections.synchronizedList(new ArrayList<>()));
    }

    private Rig(List<Report> reports) {
        this(new Emulator(Settings.DEFAULTS, reports::add), reports, ALL_EXTENSIONS);
    }

    /** @param reports where the emulator puts its findings */
    Rig(Emulator emulator, List<Report> reports, Tree options) {
        this.emulator = emulator;
        this.reports = reports;
        gpu = new Gpu(Transport.over(emulator.getInstanceProcAddr()), options);
    }

    /** The ids of the findings, without the prefix that they share. */
    List<String> findings() {
        return reports.stream()
                .map(report -> report.vuid().replace("VKGUARD-emulator-", ""))
                .toList();
    }

    /** Records commands, submits them and returns the result of waiting. */
    int attempt(LongConsumer recording) {
        long commands = gpu.begin();
        recording.accept(commands);
        return gpu.submit(commands);
    }

    /** The same for one command. */
    int attempt(String command, Object... arguments) {
        return attempt(commands -> gpu.call(command, ObjectArrays.concat((Object) commands, arguments)));
    }

    /** Runs one command that must succeed without a finding. */
    void run(String command, Object... arguments) {
        int result = attempt(command, arguments);
        assertThat(reports).isEmpty();
        assertThat(result).isEqualTo(VK_SUCCESS);
    }

    /** A buffer with a device address and these contents. */
    Gpu.Bound buffer(byte[] contents) {
        Gpu.Bound buffer = gpu.buffer(
                Tree.of("size", contents.length, "usage", "TRANSFER_SRC|TRANSFER_DST|SHADER_DEVICE_ADDRESS"));
        gpu.map(buffer).put(contents);
        return buffer;
    }

    byte[] contents(Gpu.Bound resource, int size) {
        byte[] bytes = new byte[size];
        gpu.map(resource).get(bytes);
        return bytes;
    }

    /** A {@code VkDeviceAddressRangeKHR}. */
    Tree range(Gpu.Bound buffer, long offset, long size) {
        return Tree.of("address", gpu.address(buffer.handle()) + offset, "size", size);
    }

    static byte[] bytes(int... values) {
        return com.google.common.primitives.Bytes.toArray(Ints.asList(values));
    }

    /** The bytes 1, 2, 3 and so on. */
    static byte[] counting(int size) {
        return bytes(IntStream.rangeClosed(1, size).toArray());
    }

    @Override
    public void close() {
        gpu.close();
    }
}
