package dev.vkguard.rules.sampler;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.view.CreateSamplerArgs;
import dev.vkguard.core.view.SamplerCreateInfo;
import java.util.concurrent.atomic.AtomicLong;

/** A {@code VkSampler}. */
final class Sampler extends VulkanObject {
    /** How many samplers a device has. */
    static final class Census {
        private static final Slot<Census> SLOT = new Slot<>(Census.class);

        final AtomicLong all = new AtomicLong();
        final AtomicLong customBorders = new AtomicLong();

        /** Whether the driver has given out a handle twice, so that the counts may be too low. */
        private volatile boolean inexact;

        /** Whether a count has reached a limit. If that is not known, the running rule counts as not checked. */
        boolean isFull(AtomicLong count, Limit limit, Check check) {
            if (!Unsigned.less(count.get(), check.maximum(limit))) {
                return check.sawEveryCall();
            }
            if (inexact) {
                check.notChecked(Gap.SHARED_HANDLE);
            }
            return false;
        }

        static Census of(Device device) {
            return SLOT.get(device, Census::new);
        }
    }

    private final boolean customBorder;

    private Sampler(Identity identity, SamplerCreateInfo info) {
        super(identity);
        customBorder = BorderRules.isCustom(info.borderColor());
        count(1);
    }

    @Creates("VkSampler")
    static Sampler create(NewHandle handle) {
        return new Sampler(
                handle.identity(), CreateSamplerArgs.of(handle.call()).pCreateInfo());
    }

    @RecordsResult
    static void noteSharedHandle(CreateSamplerArgs args, CheckContext context) {
        Sampler sampler = context.find(args.pSamplerField(0), Sampler.class);
        if (sampler != null && sampler.isAmbiguous()) {
            Census.of(requireNonNull(context.device())).inexact = true;
        }
    }

    private void count(int sign) {
        Census census = Census.of(requireNonNull(device()));
        census.all.addAndGet(sign);
        census.customBorders.addAndGet(customBorder ? sign : 0);
    }

    @Override
    protected void onDestroy() {
        count(-1);
    }
}
