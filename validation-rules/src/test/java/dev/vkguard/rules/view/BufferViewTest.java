package dev.vkguard.rules.view;

import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Assignments under {@code buffer} are for the buffer, of 1024 bytes, and the others are for the view. */
class BufferViewTest {
    private static String expand(String row) {
        return row.replace("storage ", "buffer.usage=STORAGE_TEXEL_BUFFER ")
                .replace("own=", "chain=VkBufferUsageFlags2CreateInfo pNext.usage=")
                .replace("lacks=", "driver.lacks.R32_UINT=")
                .replaceAll("(\\w+)Bytes=", "limit.$1TexelBufferOffsetAlignmentBytes=")
                .replaceAll("(\\w+)Single=", "limit.$1TexelBufferOffsetSingleTexelAlignment=");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            09665 ; driver.families[0].queueFlags=TRANSFER ; driver.families[0].queueFlags=COMPUTE
            00932 ; buffer.usage=STORAGE_BUFFER ; buffer.usage=STORAGE_TEXEL_BUFFER
            00935 ; unbound ; buffer.flags=SPARSE_BINDING
            08780 ; buffer.usage=UNIFORM_TEXEL_BUFFER|INDEX_BUFFER own=INDEX_BUFFER ; own=UNIFORM_TEXEL_BUFFER
            08781 ; own=STORAGE_TEXEL_BUFFER ; own=UNIFORM_TEXEL_BUFFER
            08778 ; lacks=UNIFORM_TEXEL_BUFFER ; lacks=STORAGE_TEXEL_BUFFER
            08778 ; format=UNDEFINED ; format=R8_UNORM
            08779 ; buffer.usage=UNIFORM_TEXEL_BUFFER|STORAGE_TEXEL_BUFFER lacks=STORAGE_TEXEL_BUFFER ; own=UNIFORM_TEXEL_BUFFER
            12278 ; format=G16_B16R16_2PLANE_444_UNORM minor=2 ; features=[ycbcr2plane444Formats]
            06782 ; chain=VkExportMetalObjectCreateInfoEXT pNext.exportObjectType=METAL_BUFFER ; pNext.exportObjectType=METAL_TEXTURE
            00925 ; offset=1024 range=4 ; offset=1020
            00928 ; range=0 ; range=4
            00929 ; format=R32G32B32_UINT range=16 ; range=24
            00930 ; range=68 limit.maxTexelBufferElements=16 ; range=64
            00930 ; format=BC1_RGB_UNORM range=16 limit.maxTexelBufferElements=16 ; range=8
            00931 ; offset=8 range=1020 ; offset=4
            00931 ; offset=8 range=-4 ; range=-1
            04059 ; buffer.size=1023 limit.maxTexelBufferElements=254 ; offset=4
            02750 ; storage offset=4 storageBytes=16 storageSingle=0 ; storageSingle=1
            02750 ; storage offset=4 storageBytes=4 minor=2 limit.minTexelBufferOffsetAlignment=16 ; features=[texelBufferAlignment]
            02751 ; offset=2 uniformBytes=16 uniformSingle=1 format=R32G32B32_UINT ; offset=4
            02751 ; offset=4 uniformBytes=8 uniformSingle=1 format=R32G32B32A32_UINT ; offset=8
            """)
    void bufferView(String ids, String broken, String fix) {
        Bench.contrast(ids, expand(broken), expand(fix), bench -> {
            Tree info = Tree.parse("usage=UNIFORM_TEXEL_BUFFER").merge(bench.part("buffer"));
            long buffer = bench.rest("").isSet("unbound")
                    ? bench.gpu.unboundBuffer(info)
                    : bench.gpu.buffer(info).handle();
            Tree view =
                    bench.rest("format=R32_UINT range=-1", "buffer", "unbound").with("buffer", buffer);
            return () -> bench.gpu.attempt("vkCreateBufferView", bench.gpu.device, view);
        });
    }
}
