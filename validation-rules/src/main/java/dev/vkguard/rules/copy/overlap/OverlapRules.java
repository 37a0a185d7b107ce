package dev.vkguard.rules.copy.overlap;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.op.Access;
import dev.vkguard.core.op.Accesses;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.rules.copy.Drawings;

/** No byte or texel is both read and written by one command, or written twice. */
@Example(wrong = """
            region.srcOffset(0).dstOffset(64).size(128);
            vkCmdCopyBuffer(commands, buffer, buffer, region);""", right = """
            region.srcOffset(0).dstOffset(128).size(128);
            vkCmdCopyBuffer(commands, buffer, buffer, region);""")
final class OverlapRules {
    private OverlapRules() {}

    /** Nothing that the command reads is also written by it. Resources that share memory are compared in that memory. */
    @Checks({"00117", "00124", "00173", "00184", "13015", "13027", "09062", "09067", "12476", "00217", "00255"})
    static void sourceIsApart(Accesses accesses, Findings findings) {
        accesses.set().forEachReadWrite(accesses, findings, OverlapRules::reportRead);
    }

    /** No two regions write the same place. */
    @Checks({"12482", "12484", "12483", "12485", "12473", "12474", "12475", "12477"})
    static void destinationsAreApart(Accesses accesses, Findings findings) {
        accesses.set().forEachWriteWrite(accesses, findings, OverlapRules::reportWrite);
    }

    /** Nothing that the commands of an indirect copy write is read by one of them, or written by another. */
    @Checks({"10945", "10946", "10975"})
    static void commandsAreApart(Accesses accesses, Findings findings) {
        sourceIsApart(accesses, findings);
        destinationsAreApart(accesses, findings);
    }

    private static void reportRead(Accesses accesses, Access write, Access read, Findings findings) {
        String reader = read.region() == write.region() ? "it" : accesses.regionOf(read);
        report(accesses, write, read, reader + " also reads", findings);
    }

    private static void reportWrite(Accesses accesses, Access write, Access other, Findings findings) {
        report(accesses, write, other, accesses.regionOf(other) + " also writes", findings);
    }

    private static void report(Accesses accesses, Access write, Access other, String conflict, Findings findings) {
        VulkanObject space = write.space();
        findings.at(accesses.regionOf(write))
                .error(
                        "writes %s of %s, which %s",
                        write.describeShared(other), space == null ? "the host's memory" : space, conflict)
                .hint("move the regions apart, or split the copy into commands with a barrier between them")
                .drawing(Drawings.of(accesses, write, other));
    }
}
