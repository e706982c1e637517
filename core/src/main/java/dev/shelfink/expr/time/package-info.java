/** Times as expressions hold them, and the moment and zone for which a row is evaluated. */
package dev.shelfink.expr.time;
