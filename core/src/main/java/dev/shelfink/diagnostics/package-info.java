/**
 * Gives problems their places. Start with {@code Diagnostics}, which collects those of a layout or
 * a panel file while it is read and compiled; the problems of a single product are collected by its
 * {@code Row}. An {@code Origin} leads from a painter back to its element in the file.
 */
package dev.shelfink.diagnostics;
