package dev.shelfink.scene;

import dev.shelfink.scene.box.Length;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The same elements once for each item of a list, in a row or a column of cells.
 *
 * @param list the list field's name; the children were parsed in {@code Scope.withItem}
 * @param item what expressions call the current item
 * @param maxItems the cells that there is room for; further items give a warning
 * @param cell a cell's size along the repeat; null to share the box among the items there are
 */
public record Repeat(
    String list,
    String item,
    boolean vertical,
    Length gap,
    int maxItems,
    @Nullable Length cell,
    List<Node> children)
    implements Content {}
