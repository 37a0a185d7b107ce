package dev.vkguard.emulator.driver;

import static dev.vkguard.core.registry.Vk.VK_QUERY_RESULT_64_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUERY_RESULT_PARTIAL_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUERY_RESULT_WITH_AVAILABILITY_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUERY_RESULT_WITH_STATUS_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_QUERY_TYPE_PIPELINE_STATISTICS;
import static dev.vkguard.core.registry.Vk.VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.View;
import dev.vkguard.emulator.resource.Bytes;
import dev.vkguard.emulator.resource.DeviceFault;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;

/** A {@code VkQueryPool}. Timestamps are real, and since no shader runs, every other query counts nothing. */
final class VirtualQueryPool {
    private final long size;
    private final int valuesPerQuery;

    /** The first value of each query that is available. */
    private final Map<Long, Long> results = new ConcurrentHashMap<>();

    VirtualQueryPool(View info) {
        size = info.get("queryCount");
        valuesPerQuery = switch (info.getInt("queryType")) {
            case VK_QUERY_TYPE_PIPELINE_STATISTICS -> Long.bitCount(info.get("pipelineStatistics"));
            case VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT -> 2;
            default -> 1;
        };
    }

    void finish(long query, long value) {
        check(query, 1);
        results.put(query, value);
    }

    void reset(long first, long count) {
        check(first, count);
        LongStream.range(first, first + count).forEach(results::remove);
    }

    boolean areAvailable(long first, long count) {
        check(first, count);
        return LongStream.range(first, first + count).allMatch(results::containsKey);
    }

    /** Writes results as some {@code VkQueryResultFlags} ask. */
    void write(long first, long count, Bytes to, long stride, long flags) {
        check(first, count);
        int bytes = (flags & VK_QUERY_RESULT_64_BIT) == 0 ? Integer.BYTES : Long.BYTES;
        boolean withAvailability =
                (flags & (VK_QUERY_RESULT_WITH_AVAILABILITY_BIT | VK_QUERY_RESULT_WITH_STATUS_BIT_KHR)) != 0;
        long recordBytes = (valuesPerQuery + (withAvailability ? 1L : 0L)) * bytes;
        for (long i = 0; i < count; i++) {
            long offset = Unsigned.multiply(i, stride);
            long address = to.first(Unsigned.add(offset, recordBytes)) + offset;
            Long result = results.get(first + i);
            if (result != null || (flags & VK_QUERY_RESULT_PARTIAL_BIT) != 0) {
                for (long value = 0; value < valuesPerQuery; value++) {
                    Native.write(address + value * bytes, bytes, result == null ? 0 : result);
                }
            }
            if (withAvailability) {
                Native.write(address + recordBytes - bytes, bytes, result == null ? 0 : 1);
            }
        }
    }

    private void check(long first, long count) {
        if (first + count > size) {
            throw new DeviceFault("%d queries from query %d are outside a pool of %d", count, first, size);
        }
    }
}
