package dev.vkguard.cli.report;

import com.google.common.primitives.Doubles;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.report.Drawing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;

/** Draws a subresource with its block grid and its regions: from the front, and from above where depth matters. */
final class TexelsPicture {
    private static final double LEFT = 56;
    private static final double TOP = 22;
    private static final double LONGEST = 260;
    private static final double SHORTEST = 24;
    private static final double MIN_CELL = 5;

    /** How many blocks are shown around the regions, at least. */
    private static final int CONTEXT_BLOCKS = 4;

    /** A subresource of more blocks than this is shown only around the regions. */
    private static final int WHOLE_BLOCKS = 48;

    /** Some texels along one axis. */
    private record Stretch(double from, double to) {
        double length() {
            return to - from;
        }

        Stretch within(Stretch limits) {
            return new Stretch(
                    Doubles.constrainToRange(from, limits.from, limits.to),
                    Doubles.constrainToRange(to, limits.from, limits.to));
        }
    }

    /** One axis of the drawing, with the part of it that is in view. */
    private record Side(String name, Stretch whole, double block, List<Stretch> regions, Stretch view) {
        static Side of(String name, double size, double block, List<Stretch> actual) {
            double step = Math.max(1, block);
            double reach = Math.max(size, CONTEXT_BLOCKS * step);
            // What is far outside is drawn just outside, so that the subresource does not shrink to nothing.
            List<Stretch> regions = actual.stream()
                    .map(region -> new Stretch(
                            Doubles.constrainToRange(region.from, -reach, size + reach / 2),
                            Doubles.constrainToRange(region.to, -reach / 2, size + reach)))
                    .toList();
            double from = regions.stream().mapToDouble(Stretch::from).min().orElse(0);
            double to = regions.stream().mapToDouble(Stretch::to).max().orElse(size);
            double context =
                    size / step <= WHOLE_BLOCKS ? Math.max(1, size) : Math.max(to - from, CONTEXT_BLOCKS * step);
            Stretch view = new Stretch(Math.min(from, size) - context, Math.max(to, 0) + context)
                    .within(new Stretch(Math.min(0, from), Math.max(Math.max(1, size), to)));
            return new Side(name, new Stretch(0, size), step, regions, view);
        }

        double pixel(double texel, double scale) {
            return (Doubles.constrainToRange(texel, view.from, view.to) - view.from) * scale;
        }

        /** The texels at which to draw grid lines. Where blocks would be too small to see, lines are left out evenly. */
        DoubleStream gridLines(double scale) {
            double step = block * Math.ceil(MIN_CELL / (block * scale));
            Stretch shown = whole.within(view);
            return DoubleStream.iterate(Math.ceil(shown.from / step) * step, at -> at < shown.to, at -> at + step);
        }

        boolean isSimplified(double scale) {
            return block * scale < MIN_CELL || !whole.within(view).equals(whole);
        }

        boolean matters() {
            return whole.to > 1 || regions.stream().anyMatch(region -> !region.equals(whole));
        }
    }

    private final Side across;
    private final Side down;
    private final double xScale;
    private final double yScale;
    private final Svg svg = new Svg();
    private boolean anyFault;

    private TexelsPicture(Side across, Side down) {
        this.across = across;
        this.down = down;
        double scale = LONGEST / Math.max(across.view.length(), down.view.length());
        xScale = Math.max(scale, SHORTEST / across.view.length());
        yScale = Math.max(scale, SHORTEST / down.view.length());
    }

    static Html draw(Drawing.Texels drawing) {
        List<Drawing.Region> regions =
                drawing.regions().stream().limit(Svg.MAX_REGIONS).toList();
        Side x = side("x", drawing, regions, Drawing.Region::x, Extent::width);
        Side y = side("y", drawing, regions, Drawing.Region::y, Extent::height);
        Side z = side("z", drawing, regions, Drawing.Region::z, Extent::depth);
        List<TexelsPicture> views = z.matters()
                ? List.of(new TexelsPicture(x, y), new TexelsPicture(x, z))
                : List.of(new TexelsPicture(x, y));
        Html pictures =
                Html.join(views.stream().map(view -> view.picture(drawing.title(), view.down.equals(y) ? z : y)));

        List<Html> legend = new ArrayList<>();
        legend.add(Svg.legend(
                "resource",
                drawing.title() + ": " + size(drawing.extent()) + " texels, in blocks of " + size(drawing.block())));
        for (int i = 0; i < regions.size(); i++) {
            Drawing.Region region = regions.get(i);
            legend.add(Svg.legend(
                    "region r" + i,
                    region.label() + ": " + size(region.extent()) + " at (" + region.x() + ", " + region.y() + ", "
                            + region.z() + ")"));
        }
        if (views.stream().anyMatch(view -> view.anyFault)) {
            legend.add(Svg.legend("fault", "outside the subresource, or in two regions"));
        }
        if (views.stream().anyMatch(TexelsPicture::isSimplified)) {
            legend.add(Html.of("<small>Not all blocks are drawn.</small>"));
        }
        return Svg.figure(pictures, legend);
    }

    private static Side side(
            String name,
            Drawing.Texels drawing,
            List<Drawing.Region> regions,
            ToLongFunction<Drawing.Region> offset,
            ToLongFunction<Extent> size) {
        List<Stretch> stretches = regions.stream()
                .map(region -> {
                    double from = (double) offset.applyAsLong(region);
                    double to = from + (double) size.applyAsLong(region.extent());
                    return new Stretch(Math.min(from, to), Math.max(from, to));
                })
                .toList();
        return Side.of(
                name,
                (double) size.applyAsLong(drawing.extent()),
                (double) size.applyAsLong(drawing.block()),
                stretches);
    }

    private static String size(Extent extent) {
        return extent.width() + "×" + extent.height() + "×" + extent.depth();
    }

    /** Draws this view. Regions overlap only if they also do along the axis that it does not show. */
    private Html picture(String title, Side hidden) {
        box("resource", across.whole, down.whole);
        across.gridLines(xScale).forEach(at -> svg.gridLine(x(at), y(0), x(at), y(down.whole.to)));
        down.gridLines(yScale).forEach(at -> svg.gridLine(x(0), y(at), x(across.whole.to), y(at)));
        for (int i = 0; i < across.regions.size(); i++) {
            box("region r" + i, across.regions.get(i), down.regions.get(i));
            markOutside(across.regions.get(i), down.regions.get(i));
            for (int other = 0; other < i; other++) {
                if (hidden.regions.get(i).within(hidden.regions.get(other)).length() > 0) {
                    fault(
                            across.regions.get(i).within(across.regions.get(other)),
                            down.regions.get(i).within(down.regions.get(other)));
                }
            }
        }
        labelEdges();
        return svg.finish(x(across.view.to) + LEFT / 2, y(down.view.to) + TOP / 2, title);
    }

    private boolean isSimplified() {
        return across.isSimplified(xScale) || down.isSimplified(yScale);
    }

    private void markOutside(Stretch columns, Stretch rows) {
        fault(columns.within(new Stretch(Double.NEGATIVE_INFINITY, 0)), rows);
        fault(columns.within(new Stretch(across.whole.to, Double.POSITIVE_INFINITY)), rows);
        fault(columns.within(across.whole), rows.within(new Stretch(Double.NEGATIVE_INFINITY, 0)));
        fault(columns.within(across.whole), rows.within(new Stretch(down.whole.to, Double.POSITIVE_INFINITY)));
    }

    private void fault(Stretch columns, Stretch rows) {
        if (columns.length() > 0 && rows.length() > 0) {
            box("fault", columns, rows);
            anyFault = true;
        }
    }

    /** Numbers the edges of the part of the subresource that is in view. */
    private void labelEdges() {
        Stretch columns = across.whole.within(across.view);
        Stretch rows = down.whole.within(down.view);
        svg.text(x(columns.from), TOP - 6, "end", across.name + " " + (long) columns.from);
        svg.text(x(columns.to), TOP - 6, "middle", (long) columns.to);
        svg.text(LEFT - 6, y(rows.from) + 11, "end", down.name + " " + (long) rows.from);
        svg.text(LEFT - 6, Math.max(y(rows.to), y(rows.from) + SHORTEST), "end", (long) rows.to);
    }

    private void box(String style, Stretch columns, Stretch rows) {
        svg.rectangle(style, x(columns.from), y(rows.from), x(columns.to), y(rows.to));
    }

    private double x(double texel) {
        return LEFT + across.pixel(texel, xScale);
    }

    private double y(double texel) {
        return TOP + down.pixel(texel, yScale);
    }
}
