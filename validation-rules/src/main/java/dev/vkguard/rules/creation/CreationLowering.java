package dev.vkguard.rules.creation;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.RuleBook;

/** Lowers the commands that create a buffer or an image. */
@Lowers({"vkCreateBuffer", "vkCreateImage"})
public final class CreationLowering extends Lowering {
    private final NewResource resource = info().has("pBuffer") ? new NewBuffer(this) : new NewImage(this);

    public CreationLowering(Call call, RuleBook book) {
        super(call, book);
    }

    @Override
    protected void lower() {
        resource.load();
        resource.check();
    }
}
