package dev.vkguard.rules.binding;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.rules.common.Elements;

/** Lowers the binds of buffers and images. */
@Lowers({"vkBindBufferMemory", "vkBindBufferMemory2", "vkBindImageMemory", "vkBindImageMemory2"})
public final class BindLowering extends Lowering {
    private final Elements binds = new Elements(info(), "pBindInfos");
    private final BindTarget target = new BindTarget(this, binds.cursor());
    private final MemoryBind bind = new MemoryBind(this, binds.cursor());

    public BindLowering(Call call) {
        super(call);
    }

    @Override
    protected void lower() {
        for (int i = 0; binds.select(i); i++) {
            if (!(resolve(target.resourceField()) instanceof Resource resource)) {
                continue;
            }
            if (target.memoryField().i64() != 0 && resolve(target.memoryField()) instanceof Memory memory) {
                bind.setResource(resource);
                bind.setMemory(memory);
                bind.check();
            } else {
                target.setResource(resource);
                target.check();
            }
        }
    }
}
