package dev.vkguard.rules.device;

import static dev.vkguard.core.registry.Vk.VK_INCOMPLETE;
import static dev.vkguard.core.registry.Vk.VK_PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_COMPUTE_QCOM;
import static dev.vkguard.core.registry.Vk.VK_PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_NEURAL_QCOM;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_DATA_GRAPH_BIT_ARM;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.Check;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.DeviceCreateInfo;
import dev.vkguard.core.view.DeviceQueueCreateInfo;
import dev.vkguard.core.view.GetPhysicalDeviceQueueFamilyDataGraphPropertiesARMArgs;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Queues that drive Qualcomm's data graph engines need their feature. */
@Example(
        wrong = "queueInfo.queueFamilyIndex(neuralFamily);",
        right = "queueInfo.queueFamilyIndex(neuralFamily);\ninfo.pNext(modelFeatures.dataGraphModel(true));")
final class DataGraphRules {

    private static final Gap ENGINES = new Gap("a queue family's data graph engines were never queried");
    private static final Slot<Engines> SLOT = new Slot<>(Engines.class);

    /** By queue family, whether it has an engine that runs models. */
    private static final class Engines {
        final Map<Long, Boolean> runsModels = new ConcurrentHashMap<>();
    }

    private DataGraphRules() {}

    @RecordsResult("vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM")
    static void learnEngines(Call call, CheckContext context) {
        GetPhysicalDeviceQueueFamilyDataGraphPropertiesARMArgs args =
                GetPhysicalDeviceQueueFamilyDataGraphPropertiesARMArgs.of(call);
        boolean runsModels = IntStream.range(0, args.pQueueFamilyDataGraphPropertiesCount())
                .map(i -> args.pQueueFamilyDataGraphProperties(i).engine().typeValue())
                .anyMatch(type -> type == VK_PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_NEURAL_QCOM
                        || type == VK_PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_COMPUTE_QCOM);
        boolean whole = args.pQueueFamilyDataGraphPropertiesAddress() != 0 && (int) call.result() != VK_INCOMPLETE;
        if (runsModels || whole) {
            SLOT.get(requireNonNull(context.receiver()), Engines::new)
                    .runsModels
                    .put(args.queueFamilyIndex(), runsModels);
        }
    }

    /** A queue family with a neural or compute engine of Qualcomm's needs dataGraphModel. */
    @Checks("11831")
    static void modelsAreEnabled(DeviceCreateInfo info, Check check) {
        if (DeviceRequest.enables(info, Feature.DATA_GRAPH_MODEL)
                || check.physicalDevice().omits("VK_QCOM_data_graph_model")) {
            return;
        }
        for (int i = 0; i < info.pQueueCreateInfosCount(); i++) {
            DeviceQueueCreateInfo queues = info.pQueueCreateInfos(i);
            QueueFamily family = QueueCreationRules.familyOf(queues, check);
            if (family == null || !family.hasAny(VK_QUEUE_DATA_GRAPH_BIT_ARM)) {
                continue;
            }
            Engines engines = SLOT.find(check.physicalDevice());
            Boolean runsModels = engines == null ? null : engines.runsModels.get(queues.queueFamilyIndex());
            if (runsModels == null) {
                check.notChecked(ENGINES);
            } else if (runsModels) {
                DeviceRequest.reportOff(Feature.DATA_GRAPH_MODEL, queues.queueFamilyIndexField(), family, check);
            }
        }
    }
}
