/** Rules about copies between tensors. */
@NullMarked
package dev.vkguard.rules.copy.tensor;

import org.jspecify.annotations.NullMarked;
