package dev.shelfink.cli.render;

import dev.shelfink.cli.format.Format;
import dev.shelfink.cli.manifest.Baseline;
import java.util.List;

/**
 * What all workers of a run share.
 *
 * @param sheet whether there is a contact sheet
 * @param since what {@code --since} says was delivered; empty without that option
 */
record BatchSettings(List<Format> formats, boolean sheet, Baseline since) {}
