/** Fills, updates and clears: the transfers that have no source. */
@NullMarked
package dev.vkguard.rules.clear;

import org.jspecify.annotations.NullMarked;
