package dev.vkguard.rules.copy.use;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.op.ImageUse;
import dev.vkguard.core.op.ResourceUse;
import dev.vkguard.core.queue.Queues;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A resource has memory when a copy uses it. */
@Example(wrong = """
            vkCreateBuffer(device, info, null, pBuffer);
            vkCmdCopyBuffer(commands, staging, pBuffer.get(0), regions);""", right = """
            vkCreateBuffer(device, info, null, pBuffer);
            vkBindBufferMemory(device, pBuffer.get(0), memory, 0);
            vkCmdCopyBuffer(commands, staging, pBuffer.get(0), regions);""")
final class CopyBindingRules {
    private CopyBindingRules() {}

    /** A resource that is not sparse is bound to memory that has not been freed. Of a disjoint image, each plane that is named is. */
    @Checks(
            value = {"image-07966", "01931", "01932"},
            src = {"00119", "00176", "srcImage-07966", "00220", "00256", "09694"},
            dst = {
                "00121",
                "00192",
                "dstImage-07966",
                "00225",
                "00258",
                "07665",
                "09695",
                "01800",
                "03898",
                "00003",
                "00010",
                "00031",
                "00035"
            })
    static void isBound(ResourceUse use, Check check) {
        Resource resource = use.resource();
        for (int rest = resource.isSparse() ? 0 : use.bindingsUsed(); rest != 0; rest &= rest - 1) {
            int plane = Integer.numberOfTrailingZeros(rest);
            Resource.Binding binding = resource.binding(plane);
            Memory memory = binding == null ? null : binding.memory();
            if (binding == null && check.sawEveryCall()) {
                check.at(use.field())
                        .error("is %s, %s is not bound to memory", resource, part(resource, plane))
                        .hint("bind memory to it before recording the command");
            } else if (memory != null && memory.isDestroyed()) {
                check.at(use.field())
                        .error("is %s, %s is bound to the freed %s", resource, part(resource, plane), memory);
            }
        }
    }

    private static String part(Resource resource, int plane) {
        return resource instanceof Image image && image.isDisjoint() ? "whose plane " + plane : "which";
    }

    /** The host copies only to and from those parts of a sparse image that have memory. */
    @Checks("09109")
    static void sparseImageIsBound(ImageUse use, Check check) {
        Image image = use.image();
        if (!image.isSparse() || (image.memorySize(0) != 0 && image.isSparselyBound(0, image.memorySize(0)))) {
            return;
        }
        if (image.hasSparseBinds() || image.isSparseResident() || !Queues.isCaughtUp(use.device())) {
            check.notChecked(Gap.MEMORY_LAYOUT);
        } else if (check.sawEveryCall()) {
            check.at(use.field())
                    .error("is the sparse %s, of which no part is bound to memory", image)
                    .hint("bind it with vkQueueBindSparse, and wait for that");
        }
    }
}
