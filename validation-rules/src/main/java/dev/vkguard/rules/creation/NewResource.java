package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_PROTECTED_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_SPARSE_ALIASED_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_SPARSE_BINDING_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_PROTECTED_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_VIDEO_CODEC_OPERATION_ENCODE_H264_BIT_KHR;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.check.Check;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.memory.ExtensibleView;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.memory.ViewType;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.StructSubject;
import dev.vkguard.core.view.VideoProfileInfoKHR;
import dev.vkguard.core.view.VideoProfileListInfoKHR;
import java.util.function.Predicate;

/** The create info of a buffer or an image, in a call that creates one or only asks about it. */
abstract class NewResource<V extends ExtensibleView> extends StructSubject<V> {
    /** The sparse flags have the same values for buffers and images. */
    static final long SPARSE = VK_BUFFER_CREATE_SPARSE_BINDING_BIT
            | VK_BUFFER_CREATE_SPARSE_RESIDENCY_BIT
            | VK_BUFFER_CREATE_SPARSE_ALIASED_BIT;

    /** Encoding operations are numbered from this bit up. */
    private static final long FIRST_ENCODE = VK_VIDEO_CODEC_OPERATION_ENCODE_H264_BIT_KHR;

    NewResource(V info, Check check) {
        super(info, check);
    }

    /** The flags that count, which a struct in the chain may replace. */
    abstract Field flagsField();

    /** The usage that counts, which a struct in the chain may replace. */
    abstract Field usageField();

    abstract Field nextField();

    abstract Field familyCountField();

    abstract Field familiesField();

    abstract Field familyField(int index);

    abstract long flags();

    abstract long usage();

    /** Picks the value of a flag or usage that buffers and images both have, under different bits. */
    abstract long pick(long ofBuffer, long ofImage);

    final boolean hasFlag(long bits) {
        return (flags() & bits) != 0;
    }

    final boolean hasUsage(long bits) {
        return (usage() & bits) != 0;
    }

    final boolean isProtected() {
        return hasFlag(pick(VK_BUFFER_CREATE_PROTECTED_BIT, VK_IMAGE_CREATE_PROTECTED_BIT));
    }

    final boolean isProfileIndependent() {
        return hasFlag(pick(
                VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR, VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR));
    }

    abstract boolean isConcurrent();

    final boolean isChained(ViewType<? extends ExtensibleView> type) {
        return view().next(type) != null;
    }

    /** Reports a struct that is in the chain. */
    @CanIgnoreReturnValue
    final Draft rejectLink(ViewType<?> type, String reason) {
        return check().at(nextField()).error("leads to a %s, but %s", type, reason);
    }

    /** Reports the list of video profiles, if a feature that one of them needs is off. */
    final void profilesNeed(Feature feature, String what) {
        if (check().lacks(feature)) {
            rejectLink(VideoProfileListInfoKHR.TYPE, what + " needs the " + feature + " feature, which is off")
                    .hint("enable %s when the device is created", feature);
        }
    }

    final int profileCount() {
        VideoProfileListInfoKHR list = view().next(VideoProfileListInfoKHR.TYPE);
        return list == null ? 0 : list.pProfilesCount();
    }

    final boolean hasProfile(Predicate<VideoProfileInfoKHR> wanted) {
        VideoProfileListInfoKHR list = view().next(VideoProfileListInfoKHR.TYPE);
        for (int i = 0; list != null && i < list.pProfilesCount(); i++) {
            if (wanted.test(list.pProfiles(i))) {
                return true;
            }
        }
        return false;
    }

    final boolean hasProfile(long operation) {
        return profileCount() != 0
                && hasProfile(profile -> (profile.videoCodecOperationField().u32() & operation) != 0);
    }

    final boolean hasDecodeProfile() {
        return hasProfile(FIRST_ENCODE - 1);
    }

    final boolean hasEncodeProfile() {
        return hasProfile(-FIRST_ENCODE);
    }
}
