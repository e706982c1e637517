/**
 * Finds, reloads and compiles the layout and the panel that a row or the options name. Start
 * reading at {@link dev.shelfink.tag.select.LayoutSelector}.
 */
@NullMarked
package dev.shelfink.tag.select;

import org.jspecify.annotations.NullMarked;
