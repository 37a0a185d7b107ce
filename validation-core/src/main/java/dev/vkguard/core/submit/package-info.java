/** What command buffers leave to be checked at submit, and its replay in the order of execution. */
@NullMarked
package dev.vkguard.core.submit;

import org.jspecify.annotations.NullMarked;
