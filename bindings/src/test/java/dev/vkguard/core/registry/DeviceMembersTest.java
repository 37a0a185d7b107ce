package dev.vkguard.core.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DeviceMembersTest {
    @Test
    void everyBooleanOfEveryFeatureStructIsAFeature() {
        for (String name : Registry.struct("VkPhysicalDeviceFeatures2").extensions()) {
            List<Member> members = Registry.struct(name).members();
            assertThat(DeviceMembers.features(Registry.struct(name)))
                    .allMatch(held -> held.constant().structs().contains(name))
                    .extracting(DeviceMembers.Held::member)
                    .isEqualTo(members.subList(2, members.size()));
        }
    }

    @Test
    void aLimitHasOneTypeInAllItsStructs() {
        for (Limit limit : Limit.values()) {
            assertThat(limit.structs().stream()
                            .flatMap(name -> DeviceMembers.limits(Registry.struct(name)).stream())
                            .filter(held -> held.constant() == limit)
                            .map(held -> held.member().type())
                            .distinct())
                    .as(limit.name())
                    .hasSize(1);
        }
    }

    @Test
    void promotedMembersShareAConstantAndNamesakesDoNot() {
        assertThat(Feature.BUFFER_DEVICE_ADDRESS.structs())
                .containsExactly("VkPhysicalDeviceBufferDeviceAddressFeatures", "VkPhysicalDeviceVulkan12Features");
        assertThat(Feature.BUFFER_DEVICE_ADDRESS_EXT.structs())
                .containsExactly("VkPhysicalDeviceBufferDeviceAddressFeaturesEXT");
        assertThat(Feature.MESH_SHADER.structs()).containsExactly("VkPhysicalDeviceMeshShaderFeaturesEXT");
        assertThat(Limit.SUBGROUP_SUPPORTED_STAGES.structs()).hasSize(2);
        assertThat(Limit.MAX_VERTEX_ATTRIB_DIVISOR.structs()).hasSize(3);
        assertThat(Limit.COPY_MEMORY_INDIRECT_SUPPORTED_QUEUES).hasToString("supportedQueues");
    }
}
