/** Handles and pointers that the registry leaves to the spec's prose, since a driver reads them only at times. */
@NullMarked
package dev.vkguard.rules.reference;

import org.jspecify.annotations.NullMarked;
