/** The pipeline that every call takes: implicit checks, lowering, rules, report, and tracking. */
@NullMarked
package dev.vkguard.core.engine;

import org.jspecify.annotations.NullMarked;
