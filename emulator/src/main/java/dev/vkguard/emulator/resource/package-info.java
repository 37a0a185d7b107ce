/**
 * Memory, buffers and images. Every host address that the emulator reads or writes comes from here, after a check
 * that the bytes belong to the resource.
 */
@NullMarked
package dev.vkguard.emulator.resource;

import org.jspecify.annotations.NullMarked;
