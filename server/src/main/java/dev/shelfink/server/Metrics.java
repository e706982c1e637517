package dev.shelfink.server;

import dev.shelfink.server.tag.TagService;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;

/**
 * Counts requests, and writes all metrics in Prometheus's text format. No label holds a client's
 * text, so the number of series is fixed.
 */
final class Metrics {
  static final String MEDIA_TYPE = "text/plain; version=0.0.4; charset=utf-8";

  /** The upper bounds of the histogram's buckets, in seconds. */
  private static final double[] BOUNDS = {
    0.0001, 0.00025, 0.001, 0.0025, 0.01, 0.025, 0.1, 0.25, 1, 10, Double.POSITIVE_INFINITY
  };

  private final Map<String, RouteCounts> routes = new ConcurrentHashMap<>();

  private static final class RouteCounts {
    final Map<Integer, LongAdder> statuses = new ConcurrentHashMap<>();
    final LongAdder[] buckets =
        Stream.generate(LongAdder::new).limit(BOUNDS.length).toArray(LongAdder[]::new);
    final LongAdder nanos = new LongAdder();
  }

  void count(String route, int status, long nanos) {
    RouteCounts counts = routes.computeIfAbsent(route, unused -> new RouteCounts());
    counts.statuses.computeIfAbsent(status, unused -> new LongAdder()).increment();
    int bucket = 0;
    while (nanos > BOUNDS[bucket] * 1e9) {
      bucket++;
    }
    counts.buckets[bucket].increment();
    counts.nanos.add(nanos);
  }

  String text(TagService tags, int openRequests) {
    StringBuilder out = new StringBuilder();
    Map<String, RouteCounts> sorted = new TreeMap<>(routes);
    String requests = family(out, "requests_total", "counter", "Requests answered.");
    sorted.forEach(
        (route, counts) ->
            new TreeMap<>(counts.statuses)
                .forEach(
                    (status, count) ->
                        sample(
                            out,
                            requests + "{route=\"" + route + "\",status=\"" + status + "\"}",
                            count.sum())));
    String duration =
        family(out, "request_duration_seconds", "histogram", "From the headers to the last byte.");
    sorted.forEach((route, counts) -> histogram(out, duration, "route=\"" + route + "\"", counts));

    String rows = family(out, "tags_total", "counter", "Rows rendered or rejected.");
    sample(out, rows + "{result=\"rendered\"}", tags.rendered());
    sample(out, rows + "{result=\"rejected\"}", tags.rejected());
    sample(
        out,
        family(out, "compilations_total", "counter", "Renderers compiled."),
        tags.layouts().compilations());
    sample(
        out, family(out, "renderers", "gauge", "Renderers in the cache."), tags.layouts().cached());
    sample(out, family(out, "open_requests", "gauge", "Requests in progress."), openRequests);
    sample(
        out,
        family(out, "broken_layouts", "gauge", "Files saved with mistakes."),
        tags.brokenFiles());
    Runtime java = Runtime.getRuntime();
    sample(
        out,
        family(out, "heap_used_bytes", "gauge", "Heap in use, garbage included."),
        java.totalMemory() - java.freeMemory());
    return out.toString();
  }

  private static void histogram(StringBuilder out, String name, String label, RouteCounts counts) {
    long total = 0;
    for (int i = 0; i < BOUNDS.length; i++) {
      total += counts.buckets[i].sum();
      String bound = Double.isInfinite(BOUNDS[i]) ? "+Inf" : Double.toString(BOUNDS[i]);
      sample(out, name + "_bucket{" + label + ",le=\"" + bound + "\"}", total);
    }
    sample(out, name + "_sum{" + label + "}", counts.nanos.sum() / 1e9);
    sample(out, name + "_count{" + label + "}", total);
  }

  /** Writes the two comment lines of a metric, and returns its full name. */
  private static String family(StringBuilder out, String suffix, String type, String help) {
    String name = "shelfink_" + suffix;
    out.append("# HELP " + name + " " + help + "\n# TYPE " + name + " " + type + "\n");
    return name;
  }

  private static void sample(StringBuilder out, String series, Number value) {
    out.append(series).append(' ').append(value).append('\n');
  }
}
