package dev.vkguard.rules.sampler;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.object.VulkanObject;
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
