package dev.vkguard.core.report;

import dev.vkguard.core.format.Extent;
import java.util.List;

/** The geometry behind a finding about a region, which the HTML report draws. */
public sealed interface Drawing {
    /** What is drawn, such as {@code mip 1 of VkImage 0x2a}. */
    String title();

    /** Some bytes. Both numbers are unsigned, and their sum may pass 64 bits. */
    record Span(String label, long offset, long size) {}

    /** A buffer or a memory object with ranges in it. What passes its end or lies in two ranges is marked. */
    record Bytes(String title, long size, List<Span> spans) implements Drawing {}

    /** A box of texels. Its offsets are signed. */
    record Region(String label, long x, long y, long z, Extent extent) {}

    /**
     * A subresource with regions in it. What lies outside it or in two regions is marked.
     *
     * @param block the step of the grid in texels: the format's block, or a queue's granularity
     */
    record Texels(String title, Extent extent, Extent block, List<Region> regions) implements Drawing {}
}
