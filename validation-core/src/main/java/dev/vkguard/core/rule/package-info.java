/** What a rule is written with: its annotations, and the {@link dev.vkguard.core.rule.Findings} that it reports to. */
@NullMarked
package dev.vkguard.core.rule;

import org.jspecify.annotations.NullMarked;
