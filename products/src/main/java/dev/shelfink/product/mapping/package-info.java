/**
 * Mapping files, which say how a shop system's export becomes a layout's fields.
 *
 * <p>{@link dev.shelfink.product.mapping.MappingReader} reads one into {@link
 * dev.shelfink.product.mapping.MappingRules}; start there. {@link
 * dev.shelfink.product.mapping.MappingOptions} applies the user's choices. {@link
 * dev.shelfink.product.mapping.MappedTable} then fills down and leaves out rows as the file is
 * read, and {@link dev.shelfink.product.mapping.FormulaEvaluator} computes a row's fields when they
 * are asked for.
 */
@NullMarked
package dev.shelfink.product.mapping;

import org.jspecify.annotations.NullMarked;
