package dev.shelfink.tag;

import dev.shelfink.Diagnostic;
import dev.shelfink.Field;
import dev.shelfink.Frame;
import dev.shelfink.RejectedRowException;
import dev.shelfink.Renderer;
import dev.shelfink.product.Product;
import dev.shelfink.support.Instants;
import dev.shelfink.tag.row.NeutralTags;
import dev.shelfink.tag.row.ShownPrices;
import dev.shelfink.tag.row.TagRow;
import dev.shelfink.tag.select.Selection;
import dev.shelfink.tag.select.SelectionFailure;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A row whose layout and panel are chosen, and for which all that depends on other rows is settled.
 * Any thread may render it, as long as the files that it comes from are open.
 */
public final class TagRequest {
  private static final List<Field> NAME =
      List.of(new Field("name", Field.Type.TEXT, true, List.of()));

  private final Run run;
  private final TagRow row;
  private final String id;
  private final boolean ownsId;

  /** Null if the row is broken, or its layout or panel cannot be used. */
  private final @Nullable Selection selection;

  private final @Nullable SelectionFailure failure;

  /** The reasons for which the row is rejected before it is drawn. */
  private final List<Diagnostic> reasons = new ArrayList<>(0);

  TagRequest(Run run, TagRow row, String id, boolean ownsId, @Nullable Diagnostic idProblem) {
    this.run = run;
    this.row = row;
    this.id = id;
    this.ownsId = ownsId;
    Selection chosen = null;
    SelectionFailure failed = null;
    try {
      chosen = row.select(run.tags.selector);
    } catch (SelectionFailure e) {
      failed = e;
      reasons.add(e.summary());
    } catch (RejectedRowException e) {
      reasons.addAll(e.diagnostics());
    }
    selection = chosen;
    failure = failed;
    if (idProblem != null) {
      reasons.add(idProblem);
    }
  }

  /** Draws the row into a new frame. */
  public Tag render() {
    return render(null);
  }

  /**
   * Draws the row. A row that is rejected for its id is drawn too, to find all its problems.
   *
   * @param buffer a frame that is overwritten and becomes the tag's, if it is for the right panel
   */
  public Tag render(@Nullable Frame buffer) {
    if (selection == null) {
      return reject(reasons, null);
    }
    Renderer renderer = run.atMoment(selection.renderer());
    Frame frame =
        buffer != null && buffer.panel().equals(renderer.panel())
            ? buffer
            : Frame.blank(renderer.panel());
    List<Diagnostic> problems = new ArrayList<>(reasons);
    Map<String, ?> values;
    try {
      values = row.values(selection);
      renderer.render(values, frame);
    } catch (RejectedRowException e) {
      problems.addAll(e.diagnostics());
      return reject(problems, e.validUntil().orElse(null));
    }
    Instant validUntil = frame.validUntil().orElse(null);
    // The renderer is strict about its own warnings, but knows nothing of the cells.
    List<Diagnostic> ofCells = row.warnings(selection);
    boolean rejected = !reasons.isEmpty() || (run.tags.selector.strict() && !ofCells.isEmpty());
    BigDecimal price = ShownPrices.of(frame, values, selection);
    if (!rejected) {
      addRemarks(selection, price, problems);
    }
    problems.addAll(ofCells);
    problems.addAll(frame.diagnostics());
    return rejected
        ? reject(problems, validUntil)
        : new Tag(
            Tag.Status.RENDERED,
            frame,
            problems,
            selection.layout(),
            price,
            validUntil(validUntil));
  }

  /** These warnings find no fault with the row, so even a strict run draws it. */
  private void addRemarks(Selection chosen, @Nullable BigDecimal price, List<Diagnostic> warnings) {
    if (chosen.stale()) {
      String cause = " was saved with mistakes, so its last good version drew this tag.";
      warnings.add(Diagnostic.of("stale-layout", chosen.layout() + cause));
    }
    BigDecimal before = run.previous == null ? null : run.previous.price(id);
    if (before != null && price != null && PriceChange.isJump(before, price)) {
      String message =
          ("The price goes from " + before.toPlainString() + " to " + price.toPlainString())
              + ", by a factor of 5 or more.";
      warnings.add(Diagnostic.of("price-jump", message));
    }
  }

  private Tag reject(List<Diagnostic> reasons, @Nullable Instant validUntil) {
    NeutralTags neutral = run.tags.neutral;
    List<Diagnostic> problems = new ArrayList<>(reasons);
    if (neutral != null && ownsId) {
      try {
        Frame frame = neutral.render(row, reasons, run.now);
        Instant both = Instants.earlier(validUntil, frame.validUntil().orElse(null));
        return new Tag(Tag.Status.NEUTRAL, frame, reasons, neutral.name(), null, validUntil(both));
      } catch (RejectedRowException | SelectionFailure e) {
        String cause = e instanceof SelectionFailure f ? f.summary().message() : e.getMessage();
        problems.add(
            Diagnostic.of("no-neutral-tag", "There is no neutral tag for it either: " + cause));
      }
    }
    return new Tag(Tag.Status.REJECTED, null, problems, null, null, validUntil(validUntil));
  }

  private @Nullable OffsetDateTime validUntil(@Nullable Instant ofLayout) {
    Instant first = Instants.earlier(ofLayout, row.validUntil(selection));
    return first == null ? null : first.atZone(run.now.getZone()).toOffsetDateTime();
  }

  /** Returns the product's name for a report, or an empty string. */
  String name() {
    try {
      return Objects.toString(row.texts(NAME).get("name"), "");
    } catch (RejectedRowException unreadable) {
      return "";
    }
  }

  /** Returns the id of the label or the product. It is empty if the row has none. */
  public String id() {
    return id;
  }

  /**
   * Returns whether this row decides what the label with its id shows. In a {@link TagList} it does
   * not if it has no id, or an earlier row has the same. It then gets no neutral tag either.
   */
  public boolean ownsId() {
    return ownsId;
  }

  /** Returns the row of the file that has the id: the label's, or else the product's. */
  public Optional<Product> source() {
    return Optional.ofNullable(row.source());
  }

  /** Returns the ids of the label's products, or none if there is no label list. */
  public List<String> productIds() {
    return row.productIds();
  }

  /** Returns the name of the layout that the row gets, if there is a {@link #renderer}. */
  public Optional<String> layout() {
    return selection == null ? Optional.empty() : Optional.of(selection.layout());
  }

  /**
   * Returns the renderer at the row's moment, unless the row is broken or its layout or panel
   * cannot be used.
   */
  public Optional<Renderer> renderer() {
    return selection == null ? Optional.empty() : Optional.of(run.atMoment(selection.renderer()));
  }

  /**
   * Returns in full why the row's layout, panel or rotation cannot be used. The row's own rejection
   * sums these up as {@code bad-layout}, {@code bad-panel} or {@code bad-rotation}.
   */
  public List<Diagnostic> mistakes() {
    return failure == null ? List.of() : failure.mistakes().diagnostics();
  }

  /**
   * Returns the values that the renderer is given.
   *
   * @throws RejectedRowException if there is no renderer, or the row's cells cannot be read
   */
  public Map<String, ?> values() {
    if (selection == null) {
      throw RejectedRowException.of(reasons);
    }
    return row.values(selection);
  }

  /**
   * Returns whether one of the renderer's own warnings applies to this tag. A warning about the
   * size of bars does not apply to a product that has no code.
   */
  public boolean isAffectedBy(Diagnostic warning) {
    return selection != null && reasons.isEmpty() && row.isAffectedBy(warning, selection);
  }
}
