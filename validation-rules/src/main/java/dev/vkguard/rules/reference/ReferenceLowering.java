package dev.vkguard.rules.reference;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers each struct of a call that holds such handles or pointers. */
@Lowers({
    "vkCmdBeginRenderPass",
    "vkCmdBeginRenderPass2",
    "vkCmdPushDescriptorSet",
    "vkCmdPushDescriptorSet2",
    "vkCreateComputePipelines",
    "vkCreateDescriptorSetLayout",
    "vkCreateDescriptorUpdateTemplate",
    "vkCreateFramebuffer",
    "vkCreateGraphicsPipelines",
    "vkUpdateDescriptorSets"
})
public final class ReferenceLowering extends Lowering {
    /** The struct on the way from the arguments, if there is one. */
    private final @Nullable Cursor outer =
            command().name().equals("vkCreateDescriptorSetLayout") ? info().follow("pCreateInfo") : null;

    private final Cursor structs = holders(outer != null ? outer : info());
    private final Referrer referrer = new Referrer(this, structs);

    public ReferenceLowering(Call call) {
        super(call);
    }

    private static Cursor holders(Cursor from) {
        return from.follow(
                Stream.of("pDescriptorWrites", "pBindings", "pRenderPassBegin", "pCreateInfo", "pCreateInfos")
                        .filter(from::has)
                        .findFirst()
                        .orElseThrow());
    }

    @Override
    protected void lower() {
        if (outer == null || outer.select(0)) {
            for (int i = 0; i < structs.count() && structs.select(i); i++) {
                referrer.check();
            }
        }
    }
}
