/** Handles and the objects behind them: instances, devices, and what each subject keeps about them. */
@NullMarked
package dev.vkguard.core.object;

import org.jspecify.annotations.NullMarked;
