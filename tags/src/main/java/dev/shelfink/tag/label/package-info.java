/**
 * Joins a label list with its products, and finds the ids that a list repeats. Start reading at
 * {@link dev.shelfink.tag.label.LabelJoin}.
 */
@NullMarked
package dev.shelfink.tag.label;

import org.jspecify.annotations.NullMarked;
