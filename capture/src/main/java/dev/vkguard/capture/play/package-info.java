/** What the capture formats share: laying out a call's arguments safely, and passing the call to an engine. */
@NullMarked
package dev.vkguard.capture.play;

import org.jspecify.annotations.NullMarked;
