package dev.vkguard.rules.query;

import static dev.vkguard.core.registry.Vk.VK_QUERY_RESULT_PARTIAL_BIT;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;

import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.math.Ranges;
import dev.vkguard.core.object.PendingWork;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.view.CreateQueryPoolArgs;
import dev.vkguard.core.view.GetQueryPoolResultsArgs;
import org.jspecify.annotations.Nullable;

/** The results that the host has found available since the latest work that uses a query pool was submitted. */
final class QueryResults {
    private static final Slot<QueryResults> SLOT = new Slot<>(QueryResults.class);

    private final long queryCount;
    private final RangeSet<Long> available = TreeRangeSet.create();
    private @Nullable PendingWork work;

    private QueryResults(long queryCount) {
        this.queryCount = queryCount;
    }

    static @Nullable QueryResults of(VulkanObject pool) {
        return SLOT.find(pool);
    }

    @RecordsResult
    static void create(CreateQueryPoolArgs args, CheckContext context) {
        VulkanObject pool = context.find(args.pQueryPoolField(0), VulkanObject.class);
        if (pool != null) {
            SLOT.set(pool, new QueryResults(args.pCreateInfo().queryCount()));
        }
    }

    @RecordsResult("vkGetQueryPoolResults")
    static void read(Call call, CheckContext context) {
        GetQueryPoolResultsArgs args = GetQueryPoolResultsArgs.of(call);
        VulkanObject pool = context.find(args.queryPoolField(), VulkanObject.class);
        PendingWork pending = pool == null ? null : pool.pendingWork();
        QueryResults results = pool == null ? null : of(pool);
        if (results != null
                && pending != null
                && (int) call.result() == VK_SUCCESS
                && (args.flags() & VK_QUERY_RESULT_PARTIAL_BIT) == 0
                && args.queryCount() != 0) {
            results.add(pending, args.firstQuery(), args.queryCount());
        }
    }

    private synchronized void add(PendingWork pending, long first, long count) {
        if (work != pending) {
            work = pending;
            available.clear();
        }
        available.add(Ranges.of(first, count));
    }

    /** Whether any result may have been read after some work was submitted. A pool shows the work of one queue at a time, so that of another comes to light only when the first is complete. */
    synchronized boolean anyReadAfter(PendingWork pending) {
        return work == pending || (work != null && !work.isPending() && work.queue() != pending.queue());
    }

    /** Whether every result was read after some work was submitted. */
    synchronized boolean allReadAfter(PendingWork pending) {
        return work == pending && available.encloses(Ranges.of(0, queryCount));
    }
}
