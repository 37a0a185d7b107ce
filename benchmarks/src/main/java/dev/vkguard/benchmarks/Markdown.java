package dev.vkguard.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Prints tables, row by row as they are measured. */
public final class Markdown {
    private Markdown() {}

    public static void header(List<String> titles) {
        System.out.println();
        row(titles);
        System.out.println("|---" + "|--:".repeat(titles.size() - 1) + "|");
    }

    public static void row(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    /** Three significant digits, with no exponent. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : "-";
    }

    public static String time(double nanos) {
        double size = Math.abs(nanos);
        return size < 1e3
                ? number(nanos) + " ns"
                : size < 1e6
                        ? number(nanos / 1e3) + " µs"
                        : size < 1e9 ? number(nanos / 1e6) + " ms" : number(nanos / 1e9) + " s";
    }
}
