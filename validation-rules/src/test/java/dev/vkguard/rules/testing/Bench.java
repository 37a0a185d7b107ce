package dev.vkguard.rules.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Source;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Table;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.Reporter;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.FakeDriver;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Messages;
import dev.vkguard.core.testing.Transport;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.AllRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A device on the fake driver under every rule, set up from assignments as {@link Tree} reads them. It takes {@code
 * features}, {@code minor}, {@code family} and {@code poolFlags} as {@link Gpu} does, and the driver's facts under {@code
 * driver}. It has every extension that only permits things, but for those in {@code without}, and those in {@code with}.
 * {@code limit.NAME} is short for {@code driver.properties.NAME}, and {@code chain=VkStruct} starts a new chain.
 */
public final class Bench implements AutoCloseable {
    private static final Set<String> OPTIONS =
            Set.of("features", "minor", "family", "poolFlags", "driver", "with", "without");
    private static final Set<String> OFF_BY_DEFAULT = Set.of("VK_KHR_portability_subset", "VK_NV_ray_tracing");

    public final Gpu gpu;
    private final Tree spec;
    private final FakeDriver driver;
    private final List<Report> found = Collections.synchronizedList(new ArrayList<>());
    private final Set<String> ignored = new HashSet<>();
    private volatile Transport below;
    private volatile long thread;

    public Bench(String assignments) {
        this(assignments, true);
    }

    /** One that is not live takes its calls as those of a capture. */
    public Bench(String assignments, boolean live) {
        spec = Tree.parse(
                assignments.replaceAll("\\bchain=", "pNext=0 pNext.sType=").replace("limit.", "driver.properties."));
        driver = new FakeDriver(Tree.of("minor", spec.number("minor", 4)).merge(spec.tree("driver")));
        below = driver;
        Settings settings = Settings.of(Map.of(), new Properties())
                .with(Setting.REPEAT_LIMIT, 0)
                .with(Setting.HAZARDS, false)
                .with(Setting.STACKS, spec.isSet("stacks"));
        Reporter reporter = new Reporter(settings);
        reporter.addListener(found::add);
        reporter.addListener(Messages::note);
        Transport forward = call -> below.send(call);
        gpu = new Gpu(
                forward.checkedBy(new Engine(AllRules.BOOK, settings, reporter, source(live))),
                spec.merge(Tree.of("extensions", extensions())));
        if (spec.number("minor", 4) > 0) {
            View properties = gpu.arena().struct("VkPhysicalDeviceProperties2");
            properties.type().extensions().stream()
                    .filter(name -> spec.tree("driver").tree("properties").keySet().stream()
                            .anyMatch(member -> Registry.struct(name).find(member) != null))
                    .forEach(name -> properties.link(gpu.arena().struct(name)));
            gpu.call("vkGetPhysicalDeviceProperties2", gpu.physicalDevice, properties);
        }
        gpu.call("vkGetPhysicalDeviceMemoryProperties", gpu.physicalDevice);
    }

    private List<String> extensions() {
        List<?> with = (List<?>) spec.getOrDefault("with", List.of());
        List<?> without = (List<?>) spec.getOrDefault("without", List.of());
        return Table.named("extensions").names().stream()
                .filter(name -> with.contains(name) || !(without.contains(name) || OFF_BY_DEFAULT.contains(name)))
                .toList();
    }

    private Source source(boolean live) {
        return new Source() {
            @Override
            public boolean isLive() {
                return live;
            }

            @Override
            public long thread() {
                return thread;
            }

            @Override
            public Origin origin(String command) {
                return new Origin(command, null, -1, new StackTraceElement("Game", "load", "Game.java", 7));
            }

            @Override
            public boolean ask(Call query) {
                driver.send(query);
                return true;
            }
        };
    }

    /**
     * Checks that a call breaks exactly some statements, and breaks none once the fix is applied too.
     *
     * @param scene sets a bench up, and returns the call
     */
    public static void contrast(String ids, String broken, String fix, Function<Bench, Runnable> scene) {
        try (Bench bench = new Bench(broken)) {
            bench.expect(ids, scene.apply(bench));
        }
        try (Bench bench = new Bench(broken + " " + fix)) {
            bench.expect("", scene.apply(bench));
        }
    }

    /** The assignments under a name. */
    public Tree part(String name) {
        return spec.tree(name);
    }

    /** A scene that creates an object from default members, with the bench's other assignments on top. */
    public static Function<Bench, Runnable> creating(String type, String defaults) {
        return bench -> () -> bench.gpu.attempt("vkCreate" + type, bench.gpu.device, bench.rest(defaults));
    }

    /** The assignments that are neither for the bench nor under one of some names, on top of default ones. */
    public Tree rest(String defaults, String... parts) {
        Tree rest = Tree.parse(defaults).merge(spec);
        rest.keySet().removeAll(OPTIONS);
        rest.keySet().removeAll(List.of(parts));
        return rest;
    }

    /** Leaves a finding out of all that follows, by the end of its id. */
    public void ignore(String id) {
        ignored.add(id);
    }

    /** Puts something between the engine and the driver. */
    public void intercept(UnaryOperator<Transport> wrapper) {
        below = wrapper.apply(driver);
    }

    /** Says which thread a capture has the calls that follow from. */
    public void switchTo(long capturedThread) {
        thread = capturedThread;
    }

    /** The findings of some calls, without those of earlier ones. */
    public List<Report> findingsOf(Runnable calls) {
        found.clear();
        calls.run();
        return found.stream()
                .filter(report -> ignored.stream().noneMatch(report.vuid()::endsWith))
                .toList();
    }

    /** Checks that calls give exactly some findings, each named by the end of its id, and returns them. */
    @CanIgnoreReturnValue
    public List<Report> expect(String ids, Runnable calls) {
        List<Report> reports = findingsOf(calls);
        List<String> expected = Splitter.on(' ').omitEmptyStrings().splitToList(ids);
        assertThat(reports.stream()
                        .map(report -> expected.stream()
                                .filter(report.vuid()::endsWith)
                                .findFirst()
                                .orElse(report.toString())))
                .containsExactlyInAnyOrderElementsOf(expected);
        reports.forEach(report -> Fired.note(report.vuid()));
        return reports;
    }

    public void expect(String ids, String command, Object... arguments) {
        expect(ids, () -> gpu.attempt(command, arguments));
    }

    /** The device is left alone, since a test may have destroyed it. */
    @Override
    public void close() {
        gpu.arena().close();
        driver.close();
    }
}
