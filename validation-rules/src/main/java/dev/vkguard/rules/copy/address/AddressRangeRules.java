package dev.vkguard.rules.copy.address;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Vuids;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.AddressMap;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.DeviceAddressRangeKHR;
import dev.vkguard.core.view.StridedDeviceAddressRangeKHR;
import dev.vkguard.rules.copy.Drawings;
import java.util.List;

/** An address range of any command lies in one buffer. */
@Example(
        wrong = "region.dstRange().address(vkGetBufferDeviceAddress(device, info) + offset).size(bufferSize);",
        right = "region.dstRange().address(vkGetBufferDeviceAddress(device, info) + offset).size(bufferSize - offset);")
final class AddressRangeRules {
    private AddressRangeRules() {}

    /** A range that is not empty has an address. */
    @Checks("size-11411")
    static void hasAddress(DeviceAddressRangeKHR range, Check check) {
        requireAddress(range.addressField(), range.sizeField(), check);
    }

    /** A range that is not empty has an address. */
    @Checks("size-11411")
    static void stridedHasAddress(StridedDeviceAddressRangeKHR range, Check check) {
        requireAddress(range.addressField(), range.sizeField(), check);
    }

    /** A range ends within the buffer that it starts in. */
    @Checks("address-11365")
    static void endsInBuffer(DeviceAddressRangeKHR range, Check check) {
        requireBuffer(range.addressField(), range.sizeField(), check);
    }

    /** A range ends within the buffer that it starts in. */
    @Checks("address-11365")
    static void stridedEndsInBuffer(StridedDeviceAddressRangeKHR range, Check check) {
        requireBuffer(range.addressField(), range.sizeField(), check);
    }

    /** The stride is no larger than the range. */
    @Checks("stride-10957")
    static void holdsStride(StridedDeviceAddressRangeKHR range, Check check) {
        if (Unsigned.less(range.size(), range.stride())) {
            check.at(range.strideField())
                    .error(
                            "is %s, but the range has only %s bytes",
                            Unsigned.unsigned(range.stride()), Unsigned.unsigned(range.size()));
        }
    }

    private static void requireAddress(Field address, Field size, Check check) {
        if (address.i64() == 0 && size.i64() != 0) {
            check.at(address).error("is 0, but the size is %s", Unsigned.unsigned(size.i64()));
        }
    }

    /** An address does not say which of several aliased buffers it came from, so any of them will do. */
    private static void requireBuffer(Field addressField, Field sizeField, Check check) {
        long address = addressField.i64();
        long size = sizeField.i64();
        if (address == 0) {
            return;
        }
        List<Buffer> buffers = AddressMap.at(address, check.context());
        for (int i = 0; i < buffers.size(); i++) {
            if (Unsigned.fits(
                    address - buffers.get(i).address(), size, buffers.get(i).size())) {
                return;
            }
        }
        if (!buffers.isEmpty()) {
            Buffer buffer = buffers.get(0);
            long offset = address - buffer.address();
            check.at(sizeField)
                    .error(
                            "is %s, but the range starts at byte %d of %s, which has %s bytes",
                            Unsigned.unsigned(size), offset, buffer, Unsigned.unsigned(buffer.size()))
                    .drawing(Drawings.of(buffer, "the range", offset, size));
        } else if (!check.context().objects().source().isLive()
                || !Vuids.isInCopyChapter(check.command().canonicalName())) {
            // Only the address of a live copy is sure to be wrong then, and its implicit rule has reported that.
            check.notChecked(Gap.DEVICE_ADDRESS);
        }
    }
}
