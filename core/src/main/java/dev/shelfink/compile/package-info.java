/**
 * Compiles a scene for a panel. Elements become {@code Step}s; the steps that a row's conditions
 * select become a {@code Plan}: a finished background, and the few painters that need the row.
 */
package dev.shelfink.compile;
