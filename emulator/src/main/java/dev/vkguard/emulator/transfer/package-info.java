/** The operations of the copy chapter and the clears, each written once for all spellings of its command. */
@NullMarked
package dev.vkguard.emulator.transfer;

import org.jspecify.annotations.NullMarked;
