package dev.vkguard.emulator.transfer;

import static dev.vkguard.emulator.texel.TexelCodec.SLOTS;

import dev.vkguard.emulator.resource.Grid;
import dev.vkguard.emulator.texel.TexelCodec;
import java.util.Arrays;

/**
 * Filters a blit one destination row at a time. Filters are separable, so each source line is decoded and scaled to
 * the destination's width once, and a row is a weighted sum of a few such lines.
 */
final class RowFilter {
    private final TexelCodec decoder;
    private final long source;
    private final Taps columns;
    private final Taps rows;
    private final Taps slices;
    private final int firstTexel;
    private final double[] decoded;

    /** The latest scaled lines and their addresses. Neighbouring rows share most of their lines. */
    private final double[][] lines;

    private final long[] lineAddresses;

    RowFilter(TexelCodec decoder, long source, Taps columns, Taps rows, Taps slices) {
        this.decoder = decoder;
        this.source = source;
        this.columns = columns;
        this.rows = rows;
        this.slices = slices;
        firstTexel = columns.lowestTexel();
        decoded = new double[Math.multiplyExact(columns.highestTexel() - firstTexel + 1, SLOTS)];
        lines = new double[rows.width() * slices.width()][Math.multiplyExact(columns.count(), SLOTS)];
        lineAddresses = new long[lines.length];
    }

    void write(TexelCodec encoder, Grid target) {
        double[] sum = new double[columns.count() * SLOTS];
        for (int slice = 0; slice < slices.count(); slice++) {
            for (int row = 0; row < rows.count(); row++) {
                filter(row, slice, sum);
                encoder.encode(sum, target.at(0, row, slice), target.columnStep(), columns.count());
            }
        }
    }

    private void filter(int row, int slice, double[] sum) {
        // Negative zero is the value that changes nothing in a sum, not even the sign of a zero.
        Arrays.fill(sum, -0.0);
        for (int sliceTap = 0; sliceTap < slices.width(); sliceTap++) {
            for (int rowTap = 0; rowTap < rows.width(); rowTap++) {
                double weight = slices.weight(slice, sliceTap) * rows.weight(row, rowTap);
                // A texel with no weight must not count, even if it is infinite.
                if (weight != 0) {
                    double[] line = line(
                            sliceTap * rows.width() + rows.texel(row, rowTap) % rows.width(),
                            source + slices.offset(slice, sliceTap) + rows.offset(row, rowTap));
                    for (int i = 0; i < sum.length; i++) {
                        sum[i] += weight * line[i];
                    }
                }
            }
        }
    }

    private double[] line(int place, long address) {
        if (lineAddresses[place] != address) {
            decoder.decode(address + firstTexel * columns.step(), columns.step(), decoded.length / SLOTS, decoded);
            scale(lines[place]);
            lineAddresses[place] = address;
        }
        return lines[place];
    }

    private void scale(double[] into) {
        for (int column = 0; column < columns.count(); column++) {
            double red = -0.0;
            double green = -0.0;
            double blue = -0.0;
            double alpha = -0.0;
            for (int tap = 0; tap < columns.width(); tap++) {
                double weight = columns.weight(column, tap);
                int at = (columns.texel(column, tap) - firstTexel) * SLOTS;
                if (weight != 0) {
                    red += weight * decoded[at];
                    green += weight * decoded[at + 1];
                    blue += weight * decoded[at + 2];
                    alpha += weight * decoded[at + 3];
                }
            }
            into[column * SLOTS] = red;
            into[column * SLOTS + 1] = green;
            into[column * SLOTS + 2] = blue;
            into[column * SLOTS + 3] = alpha;
        }
    }
}
