/** Samplers and Y'CbCr conversions. */
@NullMarked
package dev.vkguard.rules.sampler;

import org.jspecify.annotations.NullMarked;
