package dev.shelfink.cli.upload;

/**
 * What became of one tag.
 *
 * @param detail the cause, or empty
 */
record Result(Kind kind, String detail) {
  enum Kind {
    UPLOADED("uploaded"),
    UNCHANGED("unchanged"),
    /** It would be sent, but this is a dry run. */
    PENDING("pending"),
    /** The row has no tag, so the shelf still shows the old one. */
    REJECTED("rejected"),
    /** Something is wrong with this tag; the next may well work. */
    FAILED("failed"),
    /** The access point is away or stays busy, whatever the tag. */
    UNAVAILABLE("failed"),
    /** It was not tried, since the access point had been given up. */
    SKIPPED("skipped");

    final String word;

    Kind(String word) {
      this.word = word;
    }
  }

  static Result of(Kind kind) {
    return new Result(kind, "");
  }

  static Result failed(String detail) {
    return new Result(Kind.FAILED, detail);
  }
}
