package dev.shelfink.expr.eval;

import dev.shelfink.Diagnostic;
import dev.shelfink.expr.check.Scope;
import dev.shelfink.expr.check.Term;
import dev.shelfink.expr.format.TextBuffer;
import dev.shelfink.expr.number.Arithmetic;
import dev.shelfink.expr.number.Decimals;
import dev.shelfink.expr.time.Moment;
import dev.shelfink.support.ScratchSpace;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The typed values of the product being rendered, and its warnings. Reused by one thread. */
public final class Row {
  /** The {@link #validUntilMillis} of a row that time cannot change. */
  public static final long FOREVER = Long.MAX_VALUE;

  private final List<Diagnostic> warnings = new ArrayList<>();
  private final RowLoader loader = new RowLoader();

  final Arithmetic math = new Arithmetic();

  /** For texts that are compared or looked up. Each user truncates it to its former length. */
  public final TextBuffer scratch = new TextBuffer();

  /** The working objects of the render. They are here since measuring has only the row at hand. */
  public final ScratchSpace workspace = new ScratchSpace();

  /**
   * By slot: a number, a date as its epoch day, one of {@code Times}, a flag as 0 or 1, the size of
   * a list, or the start and length of a text in {@link #texts}. The members of the lists' items
   * come after the layout's fields.
   */
  long[] values = new long[16];

  /** The characters of all texts. Keeping the strings would cost a write barrier for each. */
  private final TextBuffer texts = new TextBuffer();

  /** By a list's slot, the slot of the first member of its current item. */
  int[] current = new int[16];

  /** Set by a function whose failure leaves the whole text out. */
  boolean leftOut;

  /** The painters offer it the amounts that they draw. */
  public final ShownPrice price = new ShownPrice();

  Moment moment = Moment.NONE;
  private long validUntil = FOREVER;

  private Items[] lists = new Items[16];
  private long loadCount;

  private record Items(int first, int members, int size) {}

  /** As {@link #load(Scope, Map, Moment)}, at no moment. */
  public void load(Scope scope, Map<String, ?> values) {
    load(scope, values, Moment.NONE);
  }

  /**
   * Takes the next product's values, for any scope, and forgets the last one's warnings.
   *
   * @throws Rejection naming every field that is missing or not of its type
   */
  @SuppressWarnings("ReferenceEquality") // Storing a reference costs a write barrier.
  public void load(Scope scope, Map<String, ?> values, Moment moment) {
    if (this.moment != moment) {
      this.moment = moment;
    }
    validUntil = FOREVER;
    price.clear();
    if (!warnings.isEmpty()) {
      warnings.clear();
    }
    loadCount++;
    math.clear();
    scratch.truncate(0);
    texts.truncate(0);
    loader.load(scope, values, this);
  }

  /**
   * The first instant at which anything that was evaluated since the row was loaded could have
   * another result; null if there is none.
   */
  public @Nullable Instant validUntil() {
    return validUntil == FOREVER ? null : Instant.ofEpochMilli(validUntil);
  }

  /** {@link #validUntil} in milliseconds since 1970, or {@link #FOREVER}. */
  public long validUntilMillis() {
    return validUntil;
  }

  /** Notes an instant at which a result changes, unless it has passed. */
  void changesAt(long instant) {
    if (instant > moment.now() && instant < validUntil) {
      validUntil = instant;
    }
  }

  /** How many products it has held, which tells when what was worked out for one is stale. */
  public long loadCount() {
    return loadCount;
  }

  /** The bytes of the picture that a field's text stands for, or null if it is ordinary text. */
  public byte @Nullable [] picture(String text) {
    return loader.picture(text);
  }

  /** Lets go of the caller's pictures, which may be large. */
  public void dropPictures() {
    loader.dropPictures();
  }

  /** The number of items in a list field. */
  public int size(int listSlot) {
    return lists[listSlot].size;
  }

  /** Makes an item of a list, counted from 0, the one that expressions see. */
  public void select(int listSlot, int index) {
    Items items = lists[listSlot];
    current[listSlot] = items.first + Objects.checkIndex(index, items.size) * items.members;
  }

  /** Notes a problem that does not reject the row. Of those with the same words, the first. */
  public void warn(Diagnostic problem) {
    for (int i = 0; i < warnings.size(); i++) {
      if (warnings.get(i).message().equals(problem.message())) {
        return;
      }
    }
    warnings.add(problem);
  }

  /** The value of a text field, or an empty string. It is for finding a problem's cause. */
  public String text(Term field) {
    TextBuffer text = new TextBuffer();
    appendText(slotOf(field), text);
    return text.toString();
  }

  boolean isMissing(Term field) {
    return values[slotOf(field)] == Decimals.MISSING;
  }

  private int slotOf(Term field) {
    return field.list() < 0 ? field.slot() : current[field.list()] + field.slot();
  }

  /** Returns the warnings so far, and forgets them. */
  public List<Diagnostic> takeWarnings() {
    List<Diagnostic> taken = warnings();
    warnings.clear();
    return taken;
  }

  /** The warnings so far, as an immutable list. */
  public List<Diagnostic> warnings() {
    return warnings.isEmpty() ? List.of() : List.copyOf(warnings);
  }

  /** Evaluates. Most operands are fields, and this spares them a call that cannot be inlined. */
  long value(ValueEvaluators.Value value) {
    return value instanceof ValueEvaluators.Slot field ? values[field.slot()] : value.of(this);
  }

  /** Tests a condition. Most ask whether a field has a value, so that case is inlined. */
  boolean holds(ValueEvaluators.Value condition) {
    if (condition instanceof ValueEvaluators.Present present) {
      return present.holds(this);
    }
    return condition.of(this) == ValueEvaluators.TRUE;
  }

  /** Appends a text. Fields and constants are the usual cases, and are inlined. */
  boolean append(TextEvaluators.Chars text, TextBuffer out) {
    if (text instanceof TextEvaluators.Slot field) {
      return appendText(field.slot(), out);
    }
    return text instanceof TextEvaluators.Constant fixed
        ? fixed.append(this, out)
        : text.append(this, out);
  }

  /** The sign bit keeps the value apart from {@link Decimals#MISSING}. */
  void setText(int slot, String text) {
    values[slot] = Long.MIN_VALUE | (long) texts.length() << Integer.SIZE | text.length();
    texts.append(text);
  }

  /** Appends a text, or gives false if it is missing. */
  boolean appendText(int slot, TextBuffer out) {
    boolean present = values[slot] != Decimals.MISSING;
    if (present) {
      out.append(
          texts.chars(),
          (int) (values[slot] >> Integer.SIZE) & Integer.MAX_VALUE,
          (int) values[slot]);
    }
    return present;
  }

  void reserve(int slots) {
    if (slots > values.length) {
      values = Arrays.copyOf(values, 2 * slots);
      current = Arrays.copyOf(current, 2 * slots);
      lists = Arrays.copyOf(lists, 2 * slots);
    }
  }

  void placeList(int listSlot, int first, int members, int size) {
    lists[listSlot] = new Items(first, members, size);
    current[listSlot] = first;
  }
}
