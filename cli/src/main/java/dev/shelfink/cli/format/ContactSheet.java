package dev.shelfink.cli.format;

import dev.shelfink.Frame;
import dev.shelfink.Ink;
import dev.shelfink.Panel;
import dev.shelfink.Renderer;
import dev.shelfink.cli.common.ByteSink;
import dev.shelfink.format.FrameFormat;
import dev.shelfink.layout.Layout;
import dev.shelfink.support.MessageText;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Arranges tags in rows on PNG pages, pixel for pixel, each above its id. Not thread-safe. */
public final class ContactSheet {
  /** Pixels along a side of a page, unless a single tag needs more. */
  private static final int PAGE = 2000;

  private static final int GAP = 12;
  private static final int CAPTION_WIDTH = 200;
  private static final int CAPTION_HEIGHT = 16;
  private static final int CAPTION_CHARACTERS = 100;
  private static final String CAPTION =
      """
      {"version": 1, "fields": {"id": "text?"}, "elements": [
        {"type": "text", "box": [0, 1, "100%", 15], "text": "{id}", "size": 11}]}
      """;

  /** Grey for the background, which shows where a white tag ends, and then the inks. */
  private static final int[] PALETTE =
      IntStream.concat(IntStream.of(0xC8C8C8), Arrays.stream(Ink.values()).mapToInt(Ink::rgb))
          .toArray();

  /** A tag for a sheet. */
  public static final class Cell {
    private final String caption;
    private final BufferedImage picture;
    private final int[] paletteIndices;

    Cell(String caption, Frame frame) {
      this.caption = caption;
      picture = frame.toImage();
      paletteIndices = frame.panel().inks().stream().mapToInt(ContactSheet::indexOf).toArray();
    }
  }

  private record Placed(Cell cell, int x, int y) {}

  private final ObjIntConsumer<ByteSink> pages;
  private final Renderer captions =
      Layout.parse(CAPTION).compile(Panel.of(CAPTION_WIDTH + "x" + CAPTION_HEIGHT + ":bw"));
  private final List<Placed> placed = new ArrayList<>();
  private int pageCount;
  private int x = GAP;
  private int y = GAP;
  private int right;
  private int bottom;

  /** Starts a sheet that hands over each full page with its number, from 1. */
  public ContactSheet(ObjIntConsumer<ByteSink> pages) {
    this.pages = pages;
  }

  public void add(Cell cell) {
    int width = Math.max(cell.picture.getWidth(), CAPTION_WIDTH) + GAP;
    int height = cell.picture.getHeight() + CAPTION_HEIGHT + GAP;
    if (x > GAP && x + width > PAGE) {
      x = GAP;
      y = bottom;
    }
    if (y > GAP && y + height > PAGE) {
      flush();
    }
    placed.add(new Placed(cell, x, y));
    x += width;
    right = Math.max(right, x);
    bottom = Math.max(bottom, y + height);
  }

  /** Hands over the current page, unless it is empty. */
  public void flush() {
    if (placed.isEmpty()) {
      return;
    }
    var colours =
        new IndexColorModel(4, PALETTE.length, PALETTE, 0, false, -1, DataBuffer.TYPE_BYTE);
    var page = new BufferedImage(right, bottom, BufferedImage.TYPE_BYTE_BINARY, colours);
    for (Placed one : placed) {
      copy(one.cell.picture, one.cell.paletteIndices, page, one.x, one.y);
      String id = one.cell.caption;
      String shown =
          MessageText.printable(id.substring(0, Math.min(id.length(), CAPTION_CHARACTERS)));
      BufferedImage caption = captions.render(Map.of("id", shown)).toImage();
      int[] blackOnGrey = {indexOf(Ink.BLACK), 0};
      copy(caption, blackOnGrey, page, one.x, one.y + one.cell.picture.getHeight());
    }
    ByteSink file = new ByteSink();
    file.write(FrameFormat.PNG.encodeImage(page));
    pages.accept(file, ++pageCount);
    placed.clear();
    x = GAP;
    y = GAP;
    right = 0;
    bottom = 0;
  }

  private static void copy(
      BufferedImage picture, int[] indices, BufferedImage page, int left, int top) {
    byte[] row = new byte[picture.getWidth()];
    for (int line = 0; line < picture.getHeight(); line++) {
      picture.getRaster().getDataElements(0, line, row.length, 1, row);
      for (int i = 0; i < row.length; i++) {
        row[i] = (byte) indices[row[i]];
      }
      page.getRaster().setDataElements(left, top + line, row.length, 1, row);
    }
  }

  private static int indexOf(Ink ink) {
    return 1 + List.of(Ink.values()).indexOf(ink);
  }
}
