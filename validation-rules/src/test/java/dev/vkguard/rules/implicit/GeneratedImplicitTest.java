package dev.vkguard.rules.implicit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Vuids;
import dev.vkguard.rules.AllRules;
import dev.vkguard.rules.testing.Fired;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Walks every command and every struct that a call can reach. At each it makes a valid call, and then breaks each of the
 * spec's implicit statements in turn.
 */
class GeneratedImplicitTest {
    private final Scene scene = new Scene();
    private final Arena arena = new Arena();
    private final Set<List<Object>> visited = new HashSet<>();
    private final Set<String> fired = new TreeSet<>();
    private final List<String> wrong = new ArrayList<>();

    @AfterEach
    void close() {
        arena.close();
        scene.close();
    }

    @Test
    void eachCheckedStatementFiresAloneAndNoValidCallHasAFinding() {
        Registry.commands().stream()
                .filter(command -> command.name().equals(command.canonicalName()))
                .forEach(command -> explore(Site.of(command)));

        assertThat(wrong).isEmpty();
        Set<String> claimed = AllRules.BOOK.implicit().vuids(Registry.commands(), List.of());
        assertThat(Sets.difference(claimed, fired)).as("claimed, but not fired").isEmpty();
        assertThat(Sets.difference(fired, claimed)).as("fired, but not claimed").isEmpty();
        fired.forEach(Fired::note);
    }

    private void explore(Site site) {
        // The members of a struct in a chain are only read under a head that has a statement about its chain.
        if (!visited.add(site.key()) && !(site.chained() && hasUnfired(site))) {
            return;
        }
        List<String> found = attempt(site, Breakage.NONE);
        if (!found.isEmpty()) {
            wrong.add("the valid " + site.path() + " gave " + found);
            return;
        }
        for (String vuid : Vuids.of(site.type().name())) {
            if (!Vuids.isExplicit(vuid)) {
                Breakage.of(vuid, site).forEach(breakage -> expect(vuid, site, breakage));
            }
        }
        site.children().forEach(this::explore);
    }

    private boolean hasUnfired(Site site) {
        return !site.output()
                && Vuids.of(site.type().name()).stream()
                        .anyMatch(vuid -> !Vuids.isExplicit(vuid) && !vuid.endsWith("-sType") && !fired.contains(vuid));
    }

    /** What goes unnoticed at one site, such as an image of another API, must fire at another or not be claimed. */
    private void expect(String vuid, Site site, Breakage breakage) {
        List<String> found = new ArrayList<>(attempt(site, breakage));
        // The spec states a count that is behind a pointer twice: for the command, and for the struct.
        found.removeIf(other -> !other.equals(vuid) && statesSameCount(vuid, other));
        if (breakage.alone() ? found.equals(List.of(vuid)) : found.contains(vuid)) {
            fired.add(vuid);
        } else if (breakage.alone() && !found.isEmpty()) {
            wrong.add("breaking " + vuid + " at " + site.path() + " gave " + found);
        }
    }

    private static boolean statesSameCount(String one, String other) {
        return one.endsWith("-arraylength") && other.endsWith(one.replaceAll(".*[-:](\\w+-arraylength)", "$1"));
    }

    private List<String> attempt(Site site, Breakage breakage) {
        Command command = site.command();
        scene.abroad();
        arena.reset();
        ValidValues values = new ValidValues(arena, breakage.home().apply(scene));
        View arguments = values.struct(command.parameters(), false);
        if (command.dispatchType() == Types.COMMAND_BUFFER) {
            // Only a secondary command buffer has its inheritance info read.
            CommandBuffer buffer = values.home()
                    .commandBuffer(breakage.primary() && !site.path().contains("pInheritanceInfo"));
            buffer.begin(0);
            buffer.setPass(command.needsRenderPass() ? CommandBuffer.Pass.INSIDE : CommandBuffer.Pass.NONE);
            buffer.setVideoCoding(command.needsVideoCoding());
            arguments.set("commandBuffer", buffer.handle());
        }
        breakage.edit().apply(site.route().follow(arguments, values), values, scene);
        scene.client().send(command, arguments);
        if (command.name().equals("vkGetPhysicalDeviceQueueFamilyProperties2")) {
            scene.forgetHome();
        }
        return scene.watch().take().stream()
                .map(report -> report.vuid().startsWith("VUID") ? report.vuid() : report.message())
                .toList();
    }
}
