/**
 * Finds transfers that race. Recorded commands become steps on a {@link dev.vkguard.core.hazard.Tape}, which is played
 * against a ledger of earlier accesses: the command buffer's own while it is recorded, and the device's at submit.
 */
@NullMarked
package dev.vkguard.core.hazard;

import org.jspecify.annotations.NullMarked;
