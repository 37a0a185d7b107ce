package dev.vkguard.rules.query;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.object.PendingWork;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.DestroyQueryPoolArgs;

/** A query pool outlives the work that uses it. */
@Example(
        wrong = "vkQueueSubmit(queue, submit, fence);\nvkDestroyQueryPool(device, pool, null);",
        right =
                "vkQueueSubmit(queue, submit, fence);\nvkGetQueryPoolResults(device, pool, 0, count, results, 4, VK_QUERY_RESULT_WAIT_BIT);\nvkDestroyQueryPool(device, pool, null);")
final class QueryPoolRules {
    private static final Gap USED_QUERIES =
            new Gap("only some results of a query pool were read, and the submitted work may use others");

    private QueryPoolRules() {}

    /** The program has seen all submitted work that refers to the pool complete, or has read the whole results of the queries that the work uses. */
    @Checks("00793")
    static void isNotPending(DestroyQueryPoolArgs args, Check check) {
        VulkanObject pool = check.find(args.queryPoolField(), VulkanObject.class);
        PendingWork work = pool == null ? null : pool.pendingWork();
        if (pool == null || work == null) {
            return;
        }
        QueryResults results = QueryResults.of(pool);
        if (results != null && results.anyReadAfter(work)) {
            if (!results.allReadAfter(work)) {
                check.notChecked(USED_QUERIES);
            }
        } else if (check.sawEveryCall()) {
            check.at(args.queryPoolField())
                    .error("is %s, which work that was submitted to %s may still be using", pool, work.queue())
                    .hint("wait for the fence of that submit first, or for the results with VK_QUERY_RESULT_WAIT_BIT");
        }
    }
}
