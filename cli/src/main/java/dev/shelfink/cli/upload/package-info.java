/** The command that sends a batch to an OpenEPaperLink access point. */
@NullMarked
package dev.shelfink.cli.upload;

import org.jspecify.annotations.NullMarked;
