/** Finds transfers that race. Recorded commands become {@link dev.vkguard.core.sync.SyncOps}, which are checked against a
 * history of earlier accesses: the command buffer's own while it is recorded, and the device's at submit. */
@NullMarked
package dev.vkguard.core.sync;

import org.jspecify.annotations.NullMarked;
