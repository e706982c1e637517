/**
 * Looks through all rows of a list for what no single row shows: an unused column that holds a
 * sale, and two tags that a shopper could not tell apart. It only gives notes.
 */
@NullMarked
package dev.shelfink.product.survey;

import org.jspecify.annotations.NullMarked;
