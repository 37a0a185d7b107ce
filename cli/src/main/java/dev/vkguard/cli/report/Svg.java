package dev.vkguard.cli.report;

import java.util.ArrayList;
import java.util.List;

/** The parts that pictures are made of. Their classes are styled in {@code report.css}. */
final class Svg {
    /** How many regions a picture shows, which is also how many colours there are. */
    static final int MAX_REGIONS = 4;

    private static final double MIN_SIZE = 2;

    private final List<Html> shapes = new ArrayList<>();

    /** Adds a rectangle by its corners. It is never too thin to be seen. */
    void rectangle(String style, double left, double top, double right, double bottom) {
        shapes.add(Html.of(
                "<rect class=\"%s\" x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"/>",
                style, left, top, Math.max(MIN_SIZE, right - left), Math.max(MIN_SIZE, bottom - top)));
    }

    void gridLine(double x1, double y1, double x2, double y2) {
        shapes.add(Html.of("<line class=\"grid\" x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\"/>", x1, y1, x2, y2));
    }

    /** Adds text, with {@code start}, {@code middle} or {@code end} of it at the point. */
    void text(double x, double y, String anchor, Object text) {
        shapes.add(Html.of("<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>", x, y, anchor, text));
    }

    Html finish(double width, double height, String description) {
        return Html.of(
                "<svg width=\"%s\" height=\"%s\" viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"%s\">%s</svg>",
                width, height, width, height, description, Html.join(shapes.stream()));
    }

    /** A line of a caption, after a sample of a style. */
    static Html legend(String style, String text) {
        return Html.of("<div><i class=\"%s\"></i>%s</div>", style, text);
    }

    static Html figure(Html pictures, List<Html> legend) {
        return Html.of("<figure>%s<figcaption>%s</figcaption></figure>", pictures, Html.join(legend.stream()));
    }
}
