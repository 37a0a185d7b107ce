package dev.vkguard.rules.creation;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;

/** Lowers the commands that create a buffer or an image. */
@Lowers({"vkCreateBuffer", "vkCreateImage"})
public final class CreationLowering extends Lowering {
    private final NewResource resource = info().has("pBuffer") ? new NewBuffer(this) : new NewImage(this);

    public CreationLowering(Call call) {
        super(call);
    }

    @Override
    protected void lower() {
        resource.load();
        resource.check();
    }
}
