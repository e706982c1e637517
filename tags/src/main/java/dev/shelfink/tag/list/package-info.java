/**
 * Opens the files of a list of tags, joins labels with their products, and finds repeated ids.
 * Start reading at {@link dev.shelfink.tag.list.TagFiles}.
 */
@NullMarked
package dev.shelfink.tag.list;

import org.jspecify.annotations.NullMarked;
