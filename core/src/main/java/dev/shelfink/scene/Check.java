package dev.shelfink.scene;

import dev.shelfink.diagnostics.Origin;
import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.check.Template;
import org.jspecify.annotations.Nullable;

/**
 * A condition under which a row is rejected or gets a warning, in the designer's own words.
 *
 * @param source the words as they were written, for a row whose values they cannot show
 * @param item if each item of a list is checked, the first one
 */
public record Check(
    Origin origin,
    Expression when,
    boolean rejects,
    String code,
    Template words,
    String source,
    Origin.@Nullable Item item) {}
