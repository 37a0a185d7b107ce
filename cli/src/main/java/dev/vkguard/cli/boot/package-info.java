/**
 * The ways into {@code vkguard.jar}. Each only sets up a private class loader and calls into it, so these classes use
 * nothing but the JDK.
 */
@NullMarked
package dev.vkguard.cli.boot;

import org.jspecify.annotations.NullMarked;
