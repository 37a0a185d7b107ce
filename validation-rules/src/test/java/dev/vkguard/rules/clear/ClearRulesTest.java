package dev.vkguard.rules.clear;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClearRulesTest {
    private static final String NO_FAULT = "driver.properties.protectedNoFault";

    private static String expand(String row) {
        return row.replace("faults", NO_FAULT + "=0").replace("forgives", NO_FAULT + "=1");
    }

    private static Runnable write(Bench bench, boolean fill) {
        Gpu gpu = bench.gpu;
        long buffer = bench.part("memory").isSet("none")
                ? gpu.unboundBuffer(bench.part("made"))
                : gpu.buffer(bench.part("made")).handle();
        Tree values = bench.rest("offset=0 size=16");
        long commands = gpu.begin();
        return fill
                ? () -> gpu.call("vkCmdFillBuffer", commands, buffer, values.get("offset"), values.get("size"), 0)
                : () -> gpu.call(
                        "vkCmdUpdateBuffer",
                        commands,
                        buffer,
                        values.get("offset"),
                        values.get("size"),
                        gpu.arena().allocate(1));
    }

    private static Runnable clear(Bench bench, boolean color) {
        Gpu gpu = bench.gpu;
        Tree info = Tree.parse(color ? "" : "format=D24_UNORM_S8_UINT").merge(bench.part("made"));
        long image = bench.part("memory").isSet("none")
                ? gpu.unboundImage(info)
                : gpu.image(info).handle();
        Tree values = bench.rest("layout=GENERAL value=4096");
        Tree range = Tree.parse("levelCount=1 layerCount=1 aspectMask=" + (color ? "COLOR" : "DEPTH"))
                .merge(bench.part("range"));
        long commands = gpu.begin();
        if (values.containsKey("before")) {
            gpu.barrier(
                    commands,
                    Gpu.transition(image, color ? "COLOR" : "DEPTH|STENCIL", "UNDEFINED", values.get("before")));
        }
        Object value = values.isSet("value") ? new Tree() : 0;
        return () -> gpu.call(
                color ? "vkCmdClearColorImage" : "vkCmdClearDepthStencilImage",
                commands,
                image,
                values.get("layout"),
                value,
                List.of(range));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            00024 ; 00032 ; offset=1024 size=4 ; offset=1020
            00025 ; 00036 ; offset=2 ; offset=4
            00027 ; 00033 ; offset=1012 ; size=12
            00028 ; 00038 ; size=6 ; size=8
            00029 ; 00034 ; made.usage=TRANSFER_SRC ; made.usage=TRANSFER_DST
            00031 ; 00035 ; memory.none ; memory.none=0
            01811 ; 01813 ; made.flags=PROTECTED faults ; forgives
            01812 ; 01814 ; poolFlags=PROTECTED faults ; made.flags=PROTECTED
            00026 ;  ; size=0 ; size=-1
            07894 ;  ; minor=0 without=[VK_KHR_maintenance1] driver.families[0].queueFlags=TRANSFER ; without=[]
             ; 00037 ; made.size=70000 size=65540 ; size=65536
            """)
    void fillAndUpdate(String ofFill, String ofUpdate, String broken, String fix) {
        if (ofFill != null) {
            Bench.contrast(ofFill, expand(broken), expand(fix), bench -> write(bench, true));
        }
        if (ofUpdate != null) {
            Bench.contrast(ofUpdate, expand(broken), expand(fix), bench -> write(bench, false));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            01993 ; 01994 ; driver.lacks.R8G8B8A8_UNORM=TRANSFER_DST driver.lacks.D24_UNORM_S8_UINT=TRANSFER_DST ; driver.lacks.R8G8B8A8_UNORM=BLIT_DST driver.lacks.D24_UNORM_S8_UINT=BLIT_DST
            00002 ; 02660 ; made.usage=SAMPLED ; made.usage=TRANSFER_DST
            00003 ; 00010 ; memory.none ; memory.none=0
            00004 ; 00011 ; before=TRANSFER_DST ; layout=TRANSFER_DST
            01394 ; 00012 ; layout=TRANSFER_SRC ; layout=TRANSFER_DST
            01470 ; 01474 ; range.baseMipLevel=1 range.levelCount=-1 ; made.mipLevels=2
            01692 ; 01694 ; range.levelCount=2 ; made.mipLevels=2
            01472 ; 01476 ; range.baseArrayLayer=1 range.layerCount=-1 ; made.arrayLayers=2
            01693 ; 01695 ; range.layerCount=2 ; made.arrayLayers=2
            01805 ; 01807 ; made.flags=PROTECTED faults ; forgives
            01806 ; 01808 ; poolFlags=PROTECTED faults ; made.flags=PROTECTED
            00007 ;  ; made.format=BC1_RGB_UNORM ; made.format=R8_UNORM
            01545 ;  ; made.format=G8B8G8R8_422_UNORM ; made.format=R8_UNORM
            09678 ;  ; made.format=R64G64B64_UINT ; made.format=R64G64_UINT
            02498 ;  ; range.aspectMask=DEPTH ; range.aspectMask=COLOR
            04961 ;  ; value=0 ; value=1
             ; 00014 02826 ; made.format=R8_UNORM ; made.format=D16_UNORM
             ; 02824 ; range.aspectMask=COLOR ; range.aspectMask=STENCIL
             ; 02825 ; made.format=D16_UNORM range.aspectMask=STENCIL ; made.format=S8_UINT
             ; 02659 ; made.usage=SAMPLED range.aspectMask=STENCIL ; made.pNext.sType=VkImageStencilUsageCreateInfo made.pNext.stencilUsage=TRANSFER_DST
             ; 02658 ; made.pNext.sType=VkImageStencilUsageCreateInfo made.pNext.stencilUsage=SAMPLED range.aspectMask=STENCIL ; range.aspectMask=DEPTH
            """)
    void clears(String ofColor, String ofDepth, String broken, String fix) {
        if (ofColor != null) {
            Bench.contrast(ofColor, expand(broken), expand(fix), bench -> clear(bench, true));
        }
        if (ofDepth != null) {
            Bench.contrast(ofDepth, expand(broken), expand(fix), bench -> clear(bench, false));
        }
    }
}
