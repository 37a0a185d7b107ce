/** The facts of the Vulkan registry: types, layouts, enum values, commands and VUID ids, each parsed on first use. */
@NullMarked
package dev.vkguard.core.registry;

import org.jspecify.annotations.NullMarked;
