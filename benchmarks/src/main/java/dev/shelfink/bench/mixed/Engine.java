package dev.shelfink.bench.mixed;

import dev.shelfink.Frame;
import dev.shelfink.Renderer;
import dev.shelfink.bench.RowCycle;
import dev.shelfink.bench.peer.Peer;
import dev.shelfink.format.FrameFormat;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** What does the work in a fork. */
public enum Engine {
  SHELFINK,

  /** Shelfink again, in a fork that has another build on its class path. */
  BASELINE,

  /** Java2D, with ZXing for codes and ImageIO for JPEG and PNG. */
  JAVA2D;

  /** Returns a task that makes the next tag's finished bytes on each call. */
  Supplier<Object> task(MixedWorkload work, List<Map<String, String>> rows, PhotoFolder photos) {
    return this == JAVA2D ? java2d(work, rows, photos) : shelfink(work, rows, photos);
  }

  private static Supplier<Object> java2d(
      MixedWorkload work, List<Map<String, String>> rows, PhotoFolder photos) {
    Peer peer = work.peer(photos);
    if (work != MixedWorkload.PNG) {
      RowCycle<Map<String, String>> cycle = new RowCycle<>(rows);
      return () -> peer.drawAndPack(cycle.next());
    }
    // ImageIO is handed finished images with a palette, and does not pay for making them.
    Renderer renderer = work.layout(photos).compile(work.panel());
    RowCycle<BufferedImage> images =
        new RowCycle<>(rows.stream().map(row -> renderer.render(row).toImage()).toList());
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    return () -> {
      file.reset();
      try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
        writer.setOutput(out);
        writer.write(images.next());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return file.toByteArray();
    };
  }

  private static Supplier<Object> shelfink(
      MixedWorkload work, List<Map<String, String>> rows, PhotoFolder photos) {
    Renderer renderer = work.layout(photos).compile(work.panel());
    if (work == MixedWorkload.PNG) {
      RowCycle<Frame> frames = new RowCycle<>(rows.stream().map(renderer::render).toList());
      return () -> FrameFormat.PNG.encode(frames.next());
    }
    RowCycle<Map<String, String>> cycle = new RowCycle<>(rows);
    Frame frame = Frame.blank(work.panel());
    return () -> {
      renderer.render(cycle.next(), frame);
      return frame;
    };
  }
}
