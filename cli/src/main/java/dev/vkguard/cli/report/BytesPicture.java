package dev.vkguard.cli.report;

import com.google.common.collect.Range;
import com.google.common.primitives.UnsignedLong;
import dev.vkguard.core.report.Drawing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/** Draws a buffer as a bar, with its ranges below it. Each stretch gets some room, so a byte shows beside a gigabyte. */
final class BytesPicture {
    private static final double WIDTH = 520;
    private static final double MARGIN = 10;
    private static final double ROW = 24;
    private static final double BAR = 18;

    /** The share of the width that is spread evenly over the stretches, whatever their size. */
    private static final double EVEN_SHARE = 0.3;

    private final Drawing.Bytes drawing;
    private final BigInteger size;
    private final List<Range<BigInteger>> ranges;
    private final NavigableSet<BigInteger> edges = new TreeSet<>();
    private final Svg svg = new Svg();
    private final List<Html> legend = new ArrayList<>();

    private BytesPicture(Drawing.Bytes drawing) {
        this.drawing = drawing;
        size = unsigned(drawing.size());
        ranges = drawing.spans().stream()
                .limit(Svg.MAX_REGIONS)
                .map(span -> Range.closedOpen(
                        unsigned(span.offset()), unsigned(span.offset()).add(unsigned(span.size()))))
                .toList();
        Collections.addAll(edges, BigInteger.ZERO, size);
        ranges.forEach(range -> Collections.addAll(edges, range.lowerEndpoint(), range.upperEndpoint()));
    }

    static Html draw(Drawing.Bytes drawing) {
        return new BytesPicture(drawing).figure();
    }

    private Html figure() {
        bar("resource", Range.closedOpen(BigInteger.ZERO, size), 0, 0);
        svg.text(x(BigInteger.ZERO), ROW - 6, "start", 0);
        if (size.signum() > 0) {
            svg.text(x(size), ROW - 6, x(size) > WIDTH / 2 ? "end" : "start", size);
        }
        legend.add(Svg.legend("resource", drawing.title() + ": " + size + " bytes"));
        for (int i = 0; i < ranges.size(); i++) {
            bar("region r" + i, ranges.get(i), i + 1, i + 1);
            legend.add(Svg.legend("region r" + i, drawing.spans().get(i).label() + ": " + describe(ranges.get(i))));
        }
        for (int i = 0; i < ranges.size(); i++) {
            markFaults(i);
        }
        return Svg.figure(svg.finish(WIDTH + 2 * MARGIN, ROW * (ranges.size() + 2), drawing.title()), legend);
    }

    private void markFaults(int index) {
        Range<BigInteger> range = ranges.get(index);
        common(range, Range.atLeast(size)).ifPresent(overrun -> {
            bar("fault", overrun, index + 1, index + 1);
            legend.add(Svg.legend("fault", "past the end: " + describe(overrun)));
        });
        for (int other = 0; other < index; other++) {
            int firstRow = other + 1;
            common(range, ranges.get(other)).ifPresent(overlap -> {
                bar("fault", overlap, firstRow, index + 1);
                legend.add(Svg.legend("fault", "overlap: " + describe(overlap)));
            });
        }
    }

    private static Optional<Range<BigInteger>> common(Range<BigInteger> a, Range<BigInteger> b) {
        return a.isConnected(b) ? Optional.of(a.intersection(b)).filter(both -> !both.isEmpty()) : Optional.empty();
    }

    private void bar(String style, Range<BigInteger> range, int firstRow, int lastRow) {
        svg.rectangle(
                style,
                x(range.lowerEndpoint()),
                ROW * (firstRow + 1),
                x(range.upperEndpoint()),
                ROW * (lastRow + 1) + BAR);
    }

    private double x(BigInteger edge) {
        double bySize = edge.doubleValue() / Math.max(1, edges.last().doubleValue());
        double byRank = (double) edges.headSet(edge).size() / Math.max(1, edges.size() - 1);
        return MARGIN + WIDTH * (EVEN_SHARE * byRank + (1 - EVEN_SHARE) * bySize);
    }

    private static String describe(Range<BigInteger> range) {
        return range.upperEndpoint().subtract(range.lowerEndpoint()) + " bytes at " + range.lowerEndpoint();
    }

    private static BigInteger unsigned(long value) {
        return UnsignedLong.fromLongBits(value).bigIntegerValue();
    }
}
