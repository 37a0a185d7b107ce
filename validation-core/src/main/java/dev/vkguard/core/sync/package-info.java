/**
 * Finds transfers that race. Recorded commands become ops on a {@link dev.vkguard.core.sync.Tape}, which is played
 * against an access history of earlier accesses: the command buffer's own while it is recorded, and the device's at submit.
 */
@NullMarked
package dev.vkguard.core.sync;

import org.jspecify.annotations.NullMarked;
