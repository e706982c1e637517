/** The kinds of row that a tag can show. Start reading at {@link dev.shelfink.tag.row.TagRow}. */
@NullMarked
package dev.shelfink.tag.row;

import org.jspecify.annotations.NullMarked;
