/**
 * The spec's implicit rules, driven by the registry tables with no code for single commands. A check exists only where
 * the spec has a VUID for it, so a member that the spec lets a program leave undefined is never read.
 */
@NullMarked
package dev.vkguard.core.implicit;

import org.jspecify.annotations.NullMarked;
