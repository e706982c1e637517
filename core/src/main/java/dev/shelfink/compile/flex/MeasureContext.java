package dev.shelfink.compile.flex;

import dev.shelfink.expr.check.Expression;
import dev.shelfink.expr.eval.Binder;
import dev.shelfink.paint.LengthResolver;
import dev.shelfink.paint.Painter;
import dev.shelfink.scene.Flow;
import dev.shelfink.scene.Node;
import java.util.IdentityHashMap;
import java.util.List;

/** What measuring needs from the compiler. Its methods may be called on any thread. */
public interface MeasureContext {
  /** The scale along x. The side that it gives 100% does not apply. */
  LengthResolver across();

  /** The scale along y. */
  LengthResolver down();

  /** The context of content that is turned clockwise. */
  MeasureContext turned(int degrees);

  /** The elements that can be shown on this panel, with their constant conditions decided. */
  List<Node> fold(List<Node> nodes);

  Binder.Condition condition(Expression when, Node owner);

  /** Whether content that rejects its row takes a typical size, instead of ending the measuring. */
  boolean measuresRejectedRows();

  /** The number by which a row knows a list field. */
  int listSlot(String list);

  /** Compiles a text or a price for a box of the given size. */
  Painter painter(Node node, int width, int height);

  BoxCache cache();

  /** The layouts of the flows that have been met. Access must synchronize on it. */
  IdentityHashMap<Flow, FlexLayout> layouts();
}
