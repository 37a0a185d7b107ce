package dev.vkguard.emulator.texel;

import dev.vkguard.core.format.Format;
import dev.vkguard.emulator.resource.CannotExecute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lwjgl.system.MemoryUtil;

/** The codec of a format whose components are independent of each other. It works on a row one component at a time. */
final class ChannelCodec implements TexelCodec {
    private static final int ALPHA = 3;

    /** Components up to this wide are decoded through a table. */
    private static final int TABLE_BITS = 11;

    private record Key(Format format, boolean transferFunction) {}

    private static final Map<Key, ChannelCodec> CODECS = new ConcurrentHashMap<>();

    private final List<Lane> lanes = new ArrayList<>();

    private ChannelCodec(Key key) {
        Format format = key.format();
        if (!format.block().isOne()
                || format.isMultiPlanar()
                || format.toString().contains("FPENCODING")) {
            throw unsupported(format);
        }
        for (Channel channel : Channel.of(format)) {
            // Alpha is always linear.
            boolean plain = format.isSrgb() && (channel.slot() == ALPHA || !key.transferFunction());
            Numeric numeric = Numeric.of(plain ? "UNORM" : format.numeric(), channel.bits());
            if (numeric == null) {
                throw unsupported(format);
            }
            lanes.add(new Lane(channel, numeric));
        }
    }

    static ChannelCodec of(Format format, boolean transferFunction) {
        return CODECS.computeIfAbsent(new Key(format, transferFunction), ChannelCodec::new);
    }

    private static CannotExecute unsupported(Format format) {
        return new CannotExecute("decode or encode the texels of " + format);
    }

    @Override
    public void decode(long address, long step, int count, double[] into) {
        if (lanes.size() < SLOTS) {
            for (int i = 0; i < count * SLOTS; i++) {
                into[i] = i % SLOTS == ALPHA ? 1 : 0;
            }
        }
        lanes.forEach(lane -> lane.decode(address, step, count, into));
    }

    @Override
    public void encode(double[] values, long address, long step, int count) {
        lanes.forEach(lane -> lane.encode(values, address, step, count));
    }

    /** One component of every texel in a row. Whole bytes are by far the commonest, and have loops of their own. */
    private static final class Lane {
        private final Channel channel;
        private final Numeric numeric;
        private final double[] table;

        Lane(Channel channel, Numeric numeric) {
            this.channel = channel;
            this.numeric = numeric;
            table = new double[channel.bits() <= TABLE_BITS ? 1 << channel.bits() : 0];
            Arrays.setAll(table, numeric::toValue);
        }

        private boolean isByte() {
            return channel.wordBytes() == 1 && channel.bits() == Byte.SIZE;
        }

        void decode(long address, long step, int count, double[] into) {
            int slot = channel.slot();
            if (isByte()) {
                long first = address + channel.wordOffset();
                for (int i = 0; i < count; i++) {
                    into[i * SLOTS + slot] = table[Byte.toUnsignedInt(MemoryUtil.memGetByte(first + i * step))];
                }
                return;
            }
            for (int i = 0; i < count; i++) {
                long bits = channel.read(address + i * step);
                into[i * SLOTS + slot] = table.length == 0 ? numeric.toValue(bits) : table[(int) bits];
            }
        }

        void encode(double[] values, long address, long step, int count) {
            int slot = channel.slot();
            if (isByte()) {
                long first = address + channel.wordOffset();
                for (int i = 0; i < count; i++) {
                    MemoryUtil.memPutByte(first + i * step, (byte) numeric.toBits(values[i * SLOTS + slot]));
                }
                return;
            }
            for (int i = 0; i < count; i++) {
                channel.write(address + i * step, numeric.toBits(values[i * SLOTS + slot]));
            }
        }
    }
}
