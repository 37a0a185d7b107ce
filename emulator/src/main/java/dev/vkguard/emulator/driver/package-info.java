/** The Vulkan commands: each reads its arguments, and turns them into objects, answers or work for a queue. */
@NullMarked
package dev.vkguard.emulator.driver;

import org.jspecify.annotations.NullMarked;
