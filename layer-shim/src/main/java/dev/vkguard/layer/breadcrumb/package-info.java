/** Has the device write down its progress through command buffers, and explains a lost device from that. */
@NullMarked
package dev.vkguard.layer.breadcrumb;

import org.jspecify.annotations.NullMarked;
