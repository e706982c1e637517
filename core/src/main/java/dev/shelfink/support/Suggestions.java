package dev.shelfink.support;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a user probably meant. */
public final class Suggestions {
  private static final int LONGEST_WORD = 64;

  private Suggestions() {}

  /** Returns {@code " Did you mean \"x\"?"}, or an empty string when nothing is close. */
  public static String didYouMean(String typed, Collection<String> allowed) {
    return closest(typed, allowed).map(word -> " Did you mean \"" + word + "\"?").orElse("");
  }

  /** Returns the allowed word with the fewest edits, if about a third of its letters suffice. */
  public static Optional<String> closest(String typed, Collection<String> allowed) {
    if (typed.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String wanted = typed.toLowerCase(Locale.ROOT);
    String best = null;
    int fewest = Math.max(1, (typed.length() + 1) / 3) + 1;
    for (String word : allowed) {
      int edits = distance(wanted, word.toLowerCase(Locale.ROOT));
      if (edits < fewest) {
        fewest = edits;
        best = word;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Edit distance in which swapping two neighbours counts as one edit. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        if (swapped) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
