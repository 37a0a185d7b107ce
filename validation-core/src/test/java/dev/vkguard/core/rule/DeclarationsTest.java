package dev.vkguard.core.rule;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Vuids;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.FakeDriver;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.core.testing.Watch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles rules and extension methods with the annotation processor, and runs them in an engine. */
class DeclarationsTest {
    private static final int COMMANDS = 40;
    private static final int FAMILIES = 5;
    private static final int RULES_IN_FAMILY = 150;

    private Sources sources;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        sources = new Sources(folder);
    }

    private List<Report> findings(Consumer<Gpu> calls) throws Exception {
        Watch watch = new Watch(sources.book(), Settings.DEFAULTS);
        try (FakeDriver driver = new FakeDriver(new Tree());
                Gpu gpu = new Gpu(driver.checkedBy(watch.engine()))) {
            watch.take();
            calls.accept(gpu);
            return watch.take();
        }
    }

    private static String lowering(String name, String annotation, String subject) {
        return """
                @Lowers($annotation)
                public final class $name extends Lowering {
                    private final Subject subject = $subject;
                    public $name(Call call) { super(call); }
                    protected void lower() { subject.check(); }
                }""".replace("$name", name).replace("$annotation", annotation).replace("$subject", subject);
    }

    private void addSubject(String name) throws IOException {
        sources.add(
                name,
                "final class $ extends Subject { $(Lowering lowering) { super(lowering, Side.NONE); } }"
                        .replace("$", name));
    }

    private static String rule(String tail, String subject) {
        return "/** Fails. */ @Checks(\"" + tail + "\") static void rule" + tail + "(" + subject
                + " subject, Check check) { check.at(\"\").error(\"fails\"); }\n";
    }

    @Test
    void thirtyThousandIdsFitAndTheirCommandsShareOneRun() throws Exception {
        List<String> commands = Registry.commands().stream()
                .filter(command ->
                        command.name().startsWith("vkCmdSet") && command.name().equals(command.canonicalName()))
                .filter(command -> command.parameters().members().stream().allMatch(member -> member.pointers() == 0))
                .map(Command::name)
                .limit(COMMANDS)
                .toList();
        List<String> tails = IntStream.range(0, FAMILIES * RULES_IN_FAMILY)
                .mapToObj(i -> String.valueOf(50_000 + i))
                .toList();
        commands.forEach(command -> sources.setVuids(
                command, tails.stream().map(tail -> "None-" + tail).toList()));
        addSubject("State");
        sources.add(
                "StateLowering",
                lowering("StateLowering", "{\"" + String.join("\", \"", commands) + "\"}", "new State(this)"));
        for (List<String> family : Lists.partition(tails, RULES_IN_FAMILY)) {
            sources.addRules(
                    "Rules" + family.get(0),
                    family.stream().map(tail -> rule(tail, "State")).collect(Collectors.joining()));
        }

        List<Report> found = findings(gpu -> {
            long buffer = gpu.begin();
            commands.forEach(command -> gpu.attempt(command, buffer));
        });

        assertThat(found.stream().map(Report::vuid).filter(Vuids::isExplicit).toList())
                .hasSize(30_000)
                .isEqualTo(commands.stream()
                        .flatMap(command -> tails.stream().map(tail -> "VUID-" + command + "-None-" + tail))
                        .toList());
        assertThat(sources.classes().resolve("sample/runs").toFile().list((folder, name) -> name.endsWith(".class")))
                .hasSize(1);
    }

    @Test
    void severalLoweringsReadOneCommandAndAnyOwnerHasRules() throws Exception {
        addSubject("First");
        addSubject("Second");
        sources.add(
                "FirstLowering",
                lowering(
                        "FirstLowering",
                        "value = \"vkDeviceWaitIdle\", indirect = \"RuntimeSpirv\"",
                        "new First(this)"));
        sources.add(
                "SecondLowering", lowering("SecondLowering", "\"vkDeviceWaitIdle\"", "new Second(new BuiltIn(this))"));
        sources.add("BuiltIn", """
                @Lowers("FragCoord")
                final class BuiltIn extends Lowering {
                    BuiltIn(Lowering outer) { super(outer, outer.info(), "FragCoord"); }
                    protected void lower() {}
                }""");
        sources.addRules("Shaders", rule("06265", "First") + rule("04210", "Second"));

        assertThat(findings(gpu -> gpu.call("vkDeviceWaitIdle", gpu.device)))
                .extracting(Report::vuid)
                .containsExactly("VUID-RuntimeSpirv-vulkanMemoryModel-06265", "VUID-FragCoord-FragCoord-04210");
    }

    @Test
    void aStructsRuleRunsWhereverItAppearsAndNeedsNoDevice() throws Exception {
        sources.setVuids("VkImageFormatListCreateInfo", List.of("viewFormatCount-50000"));
        sources.setVuids("VkExtent3D", List.of("depth-50001"));
        sources.addRules("Lists", """
                /** Fails. */ @Checks("50000")
                static void list(ImageFormatListCreateInfo list, Check check) { check.reject(list.pViewFormatsField(0), "no"); }
                /** Fails. */ @Checks("50001")
                static void flat(Extent3D extent, Check check) { check.mustBe(extent.depthField(), 1, "here"); }""");
        String list =
                "pNext.sType=VkImageFormatListCreateInfo pNext.pViewFormats=[R8_UNORM] format=R8_UNORM usage=SAMPLED";

        List<Report> found = findings(gpu -> {
            gpu.attempt("vkGetPhysicalDeviceImageFormatProperties2", gpu.physicalDevice, Tree.parse(list));
            long image = gpu.unboundImage(Tree.parse(list));
            String layers =
                    " pRegions[#].srcSubresource.aspectMask=COLOR pRegions[#].dstSubresource.aspectMask=COLOR pRegions[#].extent=1x1x#";
            gpu.send(
                    "vkCmdCopyImage",
                    Tree.of("commandBuffer", gpu.begin(), "srcImage", image, "dstImage", image)
                            .merge(Tree.parse(
                                    layers.replace("#", "0") + layers.replace("#", "1") + layers.replace("#", "2"))));
        });

        assertThat(found)
                .extracting(Report::message)
                .containsExactly(
                        "pImageFormatInfo->pNext<VkImageFormatListCreateInfo>.pViewFormats[0] is VK_FORMAT_R8_UNORM, but no",
                        "pCreateInfo->pNext<VkImageFormatListCreateInfo>.pViewFormats[0] is VK_FORMAT_R8_UNORM, but no",
                        "pRegions[0].extent.depth is 0, but it must be 1 here",
                        "pRegions[2].extent.depth is 2, but it must be 1 here");
    }

    @Test
    void aStructsRuleThatMissesACommandFailsTheBuild() throws IOException {
        addSubject("NewBuffer");
        sources.add("BufferLowering", lowering("BufferLowering", "\"vkCreateBuffer\"", "new NewBuffer(this)"));
        sources.addRules("Buffers", rule("00912", "NewBuffer") + rule("06409", "CreateBufferArgs"));
        assertThat(sources.compile())
                .hasSize(2)
                .allSatisfy(message -> assertThat(message)
                        .contains(
                                "VUID-VkBufferCreateInfo-size-",
                                "also applies under [vkGetDeviceBufferMemoryRequirements"));
    }

    @Test
    void aSubjectBringsItsOwnStateAndKeepsItsCreateInfo() throws Exception {
        sources.setVuids("vkDestroyDescriptorSetLayout", List.of("descriptorSetLayout-50000"));
        sources.add("Layout", """
                final class Layout extends VulkanObject {
                    final DescriptorSetLayoutCreateInfo info;
                    int queries;
                    Layout(NewHandle handle) {
                        super(handle.identity());
                        info = dev.vkguard.core.pointer.Kept.copy(
                                CreateDescriptorSetLayoutArgs.of(handle.call()).pCreateInfo(), DescriptorSetLayoutCreateInfo.TYPE, handle.context());
                    }
                    @Creates("VkDescriptorSetLayout")
                    static Layout create(NewHandle handle) { return new Layout(handle); }
                    @RecordsResult
                    static void count(GetDescriptorSetLayoutSizeEXTArgs args, CheckContext context) {
                        context.findings().find(args.layoutField(), Layout.class).queries++;
                    }
                }""");
        sources.addRules("Layouts", """
                /** Fails. */ @Checks("50000")
                static void show(DestroyDescriptorSetLayoutArgs args, Check check) {
                    Layout layout = check.find(args.descriptorSetLayoutField(), Layout.class);
                    check.at("").error("%d %d %d %d", layout.queries, layout.info.pBindings(1).binding(), layout.info.pBindings(1).pImmutableSamplersAddress(),
                            layout.info.next(DescriptorSetLayoutBindingFlagsCreateInfo.TYPE).pBindingFlags(1));
                }""");

        List<Report> found = findings(gpu -> {
            View info = gpu.struct("VkDescriptorSetLayoutCreateInfo", Tree.parse("""
                    pBindings[0].binding=3 pBindings[1].binding=7 pBindings[1].descriptorType=STORAGE_BUFFER pBindings[1].descriptorCount=1
                    pNext.sType=VkDescriptorSetLayoutBindingFlagsCreateInfo pNext.pBindingFlags=[0,4]"""));
            View second = info.struct("pBindings").at(1).set("pImmutableSamplers", 0xDEAD_0000_0000L);
            long layout = gpu.create("vkCreateDescriptorSetLayout", gpu.device, info);
            second.set("binding", 9);
            info.set("pNext", 0);
            gpu.call("vkGetDescriptorSetLayoutSizeEXT", gpu.device, layout);
            gpu.call("vkDestroyDescriptorSetLayout", gpu.device, layout);
        });

        assertThat(found).extracting(Report::message).containsExactly("1 7 0 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @Checks("99999") static void a(SamplerCreateInfo s, Check c) {} | no VUID that applies to a SamplerCreateInfo ends in "99999"
            @Checks("00912") static void a(SamplerCreateInfo s, Check c) {} | ends in "00912"
            @Checks("07605") static void a(SamplerCreateInfo s, Check c) {}  | also applies under [vkRegisterCustomBorderColorEXT]
            @Checks(value = "01973", vacuousUnder = "vkCreateSampler") static void a(SamplerCreateInfo s, Check c) {} | which the rule does not miss
            @Checks("01973") static void a(SamplerCreateInfo s, Check c) {} /** B. */ @Checks("01973") static void b(SamplerCreateInfo s, Check c) {} | is also checked by a(
            @Records("vkCmdDarw") static void a(Call call, CheckContext c) {} | "vkCmdDarw" names none of the registry's commands
            @Records("vkCmdCopyBuffer2KHR") static void a(Call call, CheckContext c) {} | an alias does not count
            @Records("vkCmdDraw.*") static void a(CmdDrawArgs args, CheckContext c) {} | the arguments of vkCmdDraw are not those of
            @Records("vkCmdDraw") private static void a(Call call, CheckContext c) {} | not private
            @Creates({"VkEvent"}) static VulkanObject a(NewHandle h) { return null; } @Creates("VkEvent") static VulkanObject b(NewHandle h) { return null; } | VkEvent has another @Creates
            """)
    void aFaultyDeclarationFailsTheBuild(String methods, String error) throws IOException {
        sources.addRules("Faulty", "/** A. */ " + methods);

        assertThat(sources.compile()).anySatisfy(message -> assertThat(message).contains(error));
    }
}
